package dev.tidemark.cli.window;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.job.JobClient;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.status.OperatorStatus;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Stays with a started job until it ends, and stops it when asked. */
final class WindowRun {
    private static final long LOOK_MILLIS = 1000;

    /** From so many records on, a field that none had is probably misspelt. */
    private static final long RECORDS_TO_SHOW_A_FIELD = 100;

    private final JobClient job;
    private final Books books;
    private final CheckpointOptions checkpoints;
    private final Console console;
    private boolean stopped;
    private boolean fieldsChecked;
    private String savepoint = "";

    WindowRun(JobClient job, Books books, CheckpointOptions checkpoints, Console console) {
        this.job = job;
        this.books = books;
        this.checkpoints = checkpoints;
        this.console = console;
    }

    JobExecutionResult await(CompletableFuture<Void> stopRequest, boolean endless)
            throws InterruptedException, ExecutionException {
        CompletableFuture<JobExecutionResult> result = job.getJobExecutionResult();
        try {
            CompletableFuture<?> either = CompletableFuture.anyOf(result, stopRequest);
            while (!hasCome(either)) {
                if (isHeapFull()) {
                    throw new OutOfMemoryError(
                            "Java heap space: a full collection freed next to nothing");
                }
                if (endless && books.reading.records() >= RECORDS_TO_SHOW_A_FIELD) {
                    warnOfUnseenField();
                }
            }
            if (!result.isDone()) {
                stop(result);
            }
            return result.get();
        } catch (ExecutionException e) {
            CommandException refusal = books.refusal();
            if (refusal != null) {
                throw refusal;
            }
            throw e;
        } finally {
            if (!result.isDone()) {
                job.cancel().join();
            }
        }
    }

    /**
     * The JVM itself gives up only after dozens of collections, which on a large heap take minutes.
     */
    private static boolean isHeapFull() {
        if (hasFreeHeap()) {
            return false;
        }
        System.gc();
        return !hasFreeHeap();
    }

    private static boolean hasFreeHeap() {
        Runtime jvm = Runtime.getRuntime();
        return jvm.totalMemory() - jvm.freeMemory() < jvm.maxMemory() - jvm.maxMemory() / 100;
    }

    private static boolean hasCome(CompletableFuture<?> event)
            throws InterruptedException, ExecutionException {
        try {
            event.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException | OutOfMemoryError e) {
            // If the heap is full, the job fails of that too, and frees it.
            return false;
        }
    }

    private void stop(CompletableFuture<JobExecutionResult> result)
            throws InterruptedException, ExecutionException {
        stopped = true;
        try {
            savepoint = checkpoints.stop(job).get();
        } catch (ExecutionException e) {
            // A job whose input ended meanwhile takes no savepoint, and a failed one says why.
            if (!result.isDone()) {
                throw e;
            }
        }
    }

    void warnOfUnseenField() {
        String unseen = fieldsChecked ? null : books.reading.describeUnseenField();
        fieldsChecked = true;
        if (unseen != null) {
            console.warn(unseen);
        }
    }

    /** The windows that had not closed when the job ended, if its runner reports them. */
    OptionalLong openWindows() {
        return job.getStatusReport().stream()
                .mapToLong(
                        report ->
                                report.operators().stream()
                                        .mapToLong(OperatorStatus::openWindows)
                                        .sum())
                .findAny();
    }

    /** The last figures of the window operator, if the runner reports them. */
    @Nullable OperatorStatus windows() {
        return job.getStatusReport().stream()
                .flatMap(report -> report.operators().stream())
                .filter(operator -> operator.name().equals(WindowJob.WINDOW))
                .findAny()
                .orElse(null);
    }

    boolean wasStopped() {
        return stopped;
    }

    /** The path of the savepoint, or empty. */
    String savepoint() {
        return savepoint;
    }
}
