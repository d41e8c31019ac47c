package dev.tidemark.engine.job;

import dev.tidemark.function.JobInfo;
import dev.tidemark.job.JobID;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import dev.tidemark.time.Clock;

/** One run of a plan: what all its subtasks have in common. */
public final class Job implements JobInfo {
    private final JobID id = new JobID();
    private final Fate fate = new Fate();
    private final Plan plan;
    private final Clock clock;
    private final ClassLoader classLoader;
    private final Harness harness;
    private final Totals totals;
    private final TimeControls timeControls;

    public Job(Plan plan, Clock clock, ClassLoader classLoader, Harness harness) {
        this.plan = plan;
        this.clock = clock;
        this.classLoader = classLoader;
        this.harness = harness;
        this.totals = new Totals(clock, harness);
        this.timeControls = new TimeControls(plan, clock);
    }

    @Override
    public JobID getJobId() {
        return id;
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

    public TimeControls timeControls() {
        return timeControls;
    }

    public Place placeOf(Node node, int subtask) {
        return new Place(fate, node.name(), subtask, node.parallelism());
    }
}
