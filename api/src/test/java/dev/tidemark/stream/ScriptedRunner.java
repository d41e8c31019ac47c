package dev.tidemark.stream;

import dev.tidemark.job.JobCancellationException;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.job.JobID;
import dev.tidemark.job.JobStatus;
import dev.tidemark.job.SavepointFormatType;
import dev.tidemark.plan.Plan;
import dev.tidemark.plan.Runner;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The runner of this module's tests. It runs nothing: a test decides how each job ends. */
public final class ScriptedRunner implements Runner {

    static final String REFUSED = "refused";
    static final BlockingQueue<Job> STARTED = new LinkedBlockingQueue<>();

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public JobClient start(Plan plan) throws IOException {
        if (plan.jobName().equals(REFUSED)) {
            throw new IOException("no room");
        }
        Job job = new Job(plan, new JobID(), new CompletableFuture<>());
        STARTED.add(job);
        return job;
    }

    record Job(Plan plan, JobID id, CompletableFuture<JobExecutionResult> result)
            implements JobClient {

        JobExecutionResult finish() {
            result.complete(new JobExecutionResult(id, 0, Map.of(), Map.of(), 0, 0));
            return result.join();
        }

        JobExecutionException fail() {
            JobExecutionException failure =
                    new JobExecutionException(id, "Map failed", new ArithmeticException());
            result.completeExceptionally(failure);
            return failure;
        }

        boolean wasCancelled() {
            return result.handle((done, failure) -> failure instanceof JobCancellationException)
                    .getNow(false);
        }

        @Override
        public JobID getJobID() {
            return id;
        }

        @Override
        public CompletableFuture<JobStatus> getJobStatus() {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<Void> cancel() {
            result.completeExceptionally(new JobCancellationException(id, "cancelled", null));
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public CompletableFuture<Void> stop() {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<Void> drain() {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<String> stopWithSavepoint(
                boolean drain, @Nullable String directory, SavepointFormatType format) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<String> triggerSavepoint(
                @Nullable String directory, SavepointFormatType format) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<Map<String, Object>> getAccumulators() {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<JobExecutionResult> getJobExecutionResult() {
            return result.thenApply(done -> done);
        }
    }
}
