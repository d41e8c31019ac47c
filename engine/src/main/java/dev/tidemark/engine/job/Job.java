package dev.tidemark.engine.job;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.Cuts;
import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.measure.Board;
import dev.tidemark.engine.measure.SecondsWarning;
import dev.tidemark.function.JobInfo;
import dev.tidemark.job.JobID;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import dev.tidemark.time.Clock;
import org.jspecify.annotations.Nullable;

/** One attempt at a plan: what all its subtasks have in common. */
public final class Job implements JobInfo {
    private final Attempt attempt;
    private final Fate fate = new Fate();
    private final Plan plan;
    private final Clock clock;
    private final ClassLoader classLoader;
    private final Harness harness;
    private final Totals totals;
    private final Board board;
    private final TimeControls timeControls;

    public Job(Plan plan, Clock clock, ClassLoader classLoader, Harness harness, Attempt attempt) {
        this.attempt = attempt;
        this.plan = plan;
        this.clock = clock;
        this.classLoader = classLoader;
        this.harness = harness;
        this.totals = new Totals(clock, harness);
        this.board = new Board(clock, new SecondsWarning(plan, clock, attempt.number()));
        this.timeControls = new TimeControls(plan, clock);
    }

    @Override
    public JobID getJobId() {
        return attempt.id();
    }

    @Override
    public String getJobName() {
        return plan.jobName();
    }

    public Plan plan() {
        return plan;
    }

    public Clock clock() {
        return clock;
    }

    public ClassLoader classLoader() {
        return classLoader;
    }

    public Harness harness() {
        return harness;
    }

    public Fate fate() {
        return fate;
    }

    public Totals totals() {
        return totals;
    }

    public Board board() {
        return board;
    }

    public TimeControls timeControls() {
        return timeControls;
    }

    /** How many restarts came before this attempt. */
    public int attempt() {
        return attempt.number();
    }

    /** The id of the checkpoint that this attempt resumed from, or 0. */
    public long epoch() {
        return attempt.recovery().checkpointId();
    }

    /** What a node saved in that checkpoint, or null if it starts empty. */
    public @Nullable Restored restoredOf(Node node) {
        return attempt.recovery().of(node);
    }

    /** How far the job had got at that checkpoint. */
    public Checkpoint.Stage resumedStage() {
        return attempt.recovery().stage();
    }

    /** Frees that checkpoint, once every task has taken its share. */
    public void forgetRestoredState() {
        attempt.recovery().forget();
    }

    public Cuts cuts() {
        return attempt.cuts();
    }

    public boolean isCheckpointing() {
        return plan.checkpointing().isEnabled();
    }

    /**
     * Whether the rank of a source's record names its partition instead of its reader. That costs a
     * little, and is needed where ranks are saved, since the partition may change hands.
     */
    public boolean ranksPartitions() {
        return isCheckpointing() || epoch() > 0;
    }

    public boolean allowsDroppedState() {
        return plan.checkpointing().allowsDroppedState();
    }

    /** Asks for an early checkpoint, if the job takes any. Sources pause until it begins. */
    public void requestCheckpoint() {
        if (isCheckpointing()) {
            cuts().request();
        }
    }

    public Place placeOf(Node node, int subtask) {
        return new Place(fate, node.name(), subtask, node.parallelism());
    }
}
