package dev.tidemark.testkit;

import dev.tidemark.function.OutputTag;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.status.StatusReport;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A job under test. It runs on the real engine, but on the calling thread and under a clock that
 * moves only when told to. When a call returns, the job has done all that the call made possible.
 *
 * <pre>{@code
 * try (TestJob job = TestJob.create()) {
 *     TestInput<Click> clicks = job.input("clicks");
 *     TestOutput<Count> counts = job.output(countPerPage(clicks.stream()));
 *
 *     clicks.push(new Click("home"), 1_000);
 *     clicks.advanceWatermarkTo(4_999);
 *
 *     assertEquals(List.of(new Count("home", 1)), counts.values());
 * }
 * }</pre>
 *
 * <p>The job starts with the first call that pushes, reads or moves time, so declare its inputs
 * before that. If the job's code throws, that call throws a {@link JobFailedException}. Use a test
 * job from one thread.
 */
public final class TestJob implements AutoCloseable {

    /** Code that builds a job and executes it, such as a call of a {@code main} method. */
    @FunctionalInterface
    public interface Program {

        /** Builds and executes the job. */
        void run() throws Exception;
    }

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Setup setup = new Setup();
    private final Recordings recordings = new Recordings();
    private final @Nullable StreamExecutionEnvironment environment;
    private @Nullable TestRun run;
    private int streamsRead;
    private boolean closed;

    private TestJob(@Nullable StreamExecutionEnvironment environment) {
        this.environment = environment;
    }

    /** An empty job, for the test to fill from {@link TestInput#stream()} or the environment. */
    public static TestJob create() {
        return new TestJob(
                StreamExecutionEnvironment.createLocalEnvironment(PlanCapture.PARALLELISM));
    }

    /**
     * The job that a program builds, unchanged. The program runs at once, and is abandoned where it
     * first executes a job. If it states no parallelism, it gets 1 on every machine.
     *
     * @throws JobFailedException if the program throws before that
     * @throws IllegalArgumentException if it executes no job on the calling thread
     */
    public static TestJob of(Program program) {
        TestJob job = new TestJob(null);
        job.setup.adopt(PlanCapture.of(program));
        return job;
    }

    // Before the start

    /**
     * The environment of a job made by {@link #create()}. Its parallelism is 1 until it is set. Do
     * not execute it.
     */
    public StreamExecutionEnvironment environment() {
        if (environment == null) {
            throw new IllegalStateException(
                    "This job was built by its own program, so nothing can be added to it. To test a part of a pipeline, use TestJob.create().");
        }
        requireNotStarted("add to the pipeline");
        return environment;
    }

    /**
     * The input that replaces the source with this name or uid, or that {@link TestInput#stream()}
     * will add. It keeps the source's parallelism and watermark strategy. Asking again by the name
     * alone gives the same input.
     *
     * @param partitions the names of its partitions; without any it has one. Those of a source
     *     function are its subtasks.
     * @throws IllegalArgumentException if the job has no such source. The message lists them.
     */
    public <T> TestInput<T> input(String name, String... partitions) {
        ScriptedSource<?> known = setup.scriptOf(name);
        if (known == null) {
            known = replace(name, partitions);
        } else if (partitions.length > 0) {
            throw new IllegalArgumentException(
                    "The input '"
                            + name
                            + "' has been declared before. Ask for it by its name alone.");
        }
        return new TestInput<>(this, name, known, null);
    }

    private ScriptedSource<?> replace(String name, String[] partitions) {
        if (run != null) {
            // A misspelt name is the likelier mistake.
            setup.check(outline -> outline.source(name));
        }
        requireNotStarted("declare the input '" + name + "'");
        return setup.replace(name, partitions.length == 0 ? List.of(name) : List.of(partitions));
    }

    /**
     * Runs the job's own source or sink of this name or uid. Otherwise no sink is run, and no
     * source but collections, sequences and files that are read once. A source function that is
     * kept runs to its end as the job starts, so it must have one.
     */
    public TestJob keep(String name) {
        requireNotStarted("keep '" + name + "'");
        setup.keep(name);
        return this;
    }

    /** Starts the clock at these milliseconds since the epoch, instead of at 0. */
    public TestJob startClockAt(long millis) {
        requireNotStarted("set the start of the clock");
        setup.startClockAt(millis);
        return this;
    }

    /**
     * Asks watermark generators for a watermark only as the clock passes the auto-watermark
     * interval, as in production. By default they are also asked after every record.
     */
    public TestJob watermarksOnTicksOnly() {
        requireNotStarted("change when watermarks are generated");
        setup.askOnTicksOnly();
        return this;
    }

    /**
     * Has the job {@linkplain #restart() restart} after each record, watermark and move of the
     * clock. A test that still passes shows that the job keeps all its state in checkpoints. The
     * job need not enable them.
     */
    public TestJob restartAfterEveryStep() {
        requireNotStarted("have the job restart after every step");
        setup.restartAfterEveryStep();
        return this;
    }

    /**
     * Stops another job, and has this one start from its last checkpoint and its clock, as an
     * upgrade does. State that does not fit fails the call that starts this job.
     *
     * @throws IllegalStateException if the other job has not enabled checkpoints
     */
    public TestJob resumeFrom(TestJob former) {
        requireNotStarted("resume from another job");
        setup.resumeFrom(former.running().stop(PATIENCE), former.clock());
        former.close();
        return this;
    }

    // What the job emits

    /** The records of a stream of this job's environment. */
    public <T> TestOutput<T> output(DataStream<T> stream) {
        if (!stream.getExecutionEnvironment().equals(environment())) {
            throw new IllegalArgumentException(
                    "The stream belongs to another environment. Build it from TestInput.stream() or from this job's environment().");
        }
        String name = "Output " + ++streamsRead;
        stream.addSink(new RecordingSink<T>(List.of())).name(name).setParallelism(1);
        return output(name);
    }

    /**
     * The records that reach the sink with this name or uid.
     *
     * @throws IllegalArgumentException if the job has no such sink. The message lists them.
     */
    public <T> TestOutput<T> output(String sinkName) {
        setup.read(sinkName);
        return new TestOutput<>(this, recordings.ofSink(sinkName));
    }

    /** What any operator sends to this side output, whether or not the job reads it. */
    public <T> TestOutput<T> sideOutput(OutputTag<T> tag) {
        return new TestOutput<>(this, recordings.ofSideOutput(tag.getId()));
    }

    /** The records that any operator found late, whether or not it has a side output for them. */
    public <T> TestOutput<T> lateRecords() {
        return new TestOutput<>(this, recordings.ofAllLateRecords());
    }

    /**
     * The records that the operator with this name or uid found late.
     *
     * @throws IllegalArgumentException if the job has no such operator. The message lists them.
     */
    public <T> TestOutput<T> lateRecords(String operatorName) {
        setup.check(outline -> outline.requireOperator(operatorName));
        return new TestOutput<>(this, recordings.ofLateRecords(operatorName));
    }

    /** The least watermark that has reached an output or sink, not counting sinks that are kept. */
    public long watermark() {
        catchUp();
        return recordings.leastWatermark();
    }

    /**
     * Where event time stands, what holds it back and what would release it. Its {@link
     * StatusReport#explanation() explanation} says why an output is empty.
     */
    public StatusReport status() {
        catchUp();
        return started().status();
    }

    // Time

    /** The processing time, in milliseconds since the epoch. */
    public long clock() {
        return run == null ? setup.startMillis() : run.clock();
    }

    /** Moves the clock by whole milliseconds, as {@link #advanceClockTo} does. */
    public void advanceClock(Duration duration) {
        if (duration.isNegative()
                || duration.compareTo(Duration.ofMillis(Timekeeper.LAST_MILLIS)) > 0) {
            throw new IllegalArgumentException(
                    "The clock cannot move by "
                            + duration
                            + ". It only moves forward, up to the year 2262.");
        }
        advanceClockTo(clock() + duration.toMillis());
    }

    /**
     * Moves the clock to these milliseconds since the epoch. It stops on the way at each timer and
     * tick, so those see their own time, and includes those that are due at the end.
     */
    public void advanceClockTo(long millis) {
        running().advanceClockTo(millis);
        afterStep();
    }

    /**
     * Ends every input that is still open. Event time goes to {@code Long.MAX_VALUE}, and the job
     * finishes unless it waits for asynchronous calls.
     */
    public void endInput() {
        running().perform(setup::endAllInputs);
    }

    // Restarts

    /**
     * Stops the job with a checkpoint, and starts it again from that, with new copies of its
     * functions. It first waits up to 30 seconds for asynchronous calls.
     *
     * @throws IllegalStateException if the job has not enabled checkpoints
     */
    public void restart() {
        setup.resumeFrom(running().stop(PATIENCE), clock());
        recordings.onRestart();
        run = null;
        catchUp();
    }

    /**
     * As {@link #restart()}, and every step between the sources and the sinks gets this
     * parallelism, or its maximum if that is lower.
     */
    public void restartAtParallelism(int parallelism) {
        if (parallelism < 1) {
            throw new IllegalArgumentException(
                    "The parallelism is " + parallelism + ". Give at least 1.");
        }
        catchUp();
        setup.rescale(parallelism);
        restart();
    }

    void afterStep() {
        if (setup.restartsAfterEveryStep() && !running().isOver()) {
            restart();
        }
    }

    // Other threads

    /** As {@link #await(BooleanSupplier, Duration)}, for up to 30 seconds. */
    public void await(BooleanSupplier condition) {
        await(condition, PATIENCE);
    }

    /**
     * Runs the job until a condition holds, for asynchronous functions that complete on other
     * threads. The job's clock stands still meanwhile.
     *
     * @param timeout in real time
     * @throws AssertionError if the condition does not hold in time
     */
    public void await(BooleanSupplier condition, Duration timeout) {
        running().await(condition, timeout, "The condition did not hold");
    }

    /**
     * Waits up to 30 seconds for a job whose input has ended, and returns its result.
     *
     * @throws IllegalStateException if an input is still open
     */
    public JobExecutionResult awaitResult() {
        TestRun current = running();
        setup.requireAllInputsEnded();
        return current.awaitResult(PATIENCE);
    }

    /**
     * Cancels the job if it still runs, and closes its functions. What it has emitted can still be
     * read.
     *
     * @throws JobFailedException if the job has failed on another thread since the last call
     */
    @Override
    public void close() {
        closed = true;
        if (run != null) {
            run.cancel();
        }
    }

    /** The job, started and able to go on. */
    TestRun running() {
        if (closed) {
            throw new IllegalStateException("The test job is closed. Create another.");
        }
        TestRun current = started();
        current.settle();
        current.requireNotFailed();
        return current;
    }

    /** Lets the job do what it can. Unlike a step, this is allowed once the job is over. */
    void catchUp() {
        if (!closed) {
            started().settle();
        }
    }

    private TestRun started() {
        if (run == null) {
            if (environment != null && !setup.hasPlan()) {
                setup.adopt(PlanCapture.of(environment::execute));
            }
            run = new TestRun(setup, recordings);
        }
        return run;
    }

    void requireNotStarted(String action) {
        if (run != null || (environment != null && setup.hasPlan())) {
            throw new IllegalStateException(
                    "It is too late to "
                            + action
                            + ". Do that before the first call that pushes, reads or moves time, which starts the job.");
        }
    }
}
