package dev.tidemark.engine;

import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.OperatorFailure;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.status.Holdings;
import dev.tidemark.engine.supervise.Supervisor;
import dev.tidemark.internal.FullHeap;
import dev.tidemark.internal.Warnings;
import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.LateRecords;
import java.util.List;
import java.util.Map;

/** Tells the user how a job has ended. */
final class Outcome {
    private Outcome() {}

    /**
     * The result of a job's last attempt.
     *
     * @param cancelled whether the user cancelled the job after that attempt had failed
     */
    static JobExecutionResult of(Job job, long millis, boolean cancelled)
            throws JobExecutionException {
        Map<String, LateRecords> late = job.totals().closeLateRecords();
        String name = "The job '" + job.getJobName() + "'";
        OperatorFailure failure = job.fate().failure();
        if (failure != null && !cancelled) {
            String message = name + " stopped because " + failure.getMessage();
            JobExecutionException thrown =
                    new JobExecutionException(
                            job.getJobId(),
                            FullHeap.caused(failure)
                                    ? message + ".\n" + Holdings.explain(job)
                                    : message,
                            failure.getCause());
            job.fate().failuresToClose().forEach(thrown::addSuppressed);
            throw thrown;
        }
        if (job.fate().isStopping()) {
            for (OperatorFailure onClose : job.fate().failuresToClose()) {
                Warnings.warn(
                        RunningJob.class,
                        name + " was cancelled, and on closing " + onClose.getMessage());
            }
            throw new JobCancellationException(job.getJobId(), name + " was cancelled.", null);
        }
        return new JobExecutionResult(
                job.getJobId(),
                millis,
                job.totals().accumulatorValues(),
                late,
                job.totals().closeUnfiredWindows(),
                job.totals().closeRecordsTooFarAhead());
    }

    static void warnOfStuckTasks(List<Place> stuck) {
        for (Place place : stuck) {
            Warnings.warn(
                    RunningJob.class,
                    place
                            + ", or a function after it, did not stop within "
                            + Supervisor.GRACE_MILLIS / 1000
                            + " s and was left running. Let it return when it is cancelled or"
                            + " interrupted.");
        }
    }
}
