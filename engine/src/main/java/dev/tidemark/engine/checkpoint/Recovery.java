package dev.tidemark.engine.checkpoint;

import dev.tidemark.internal.Warnings;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which saved state each operator of a job starts with. */
public final class Recovery {

    /** The setting that holds {@link OperatorIds#kindOf}. */
    public static final String KIND = "kind of operator";

    private final long checkpointId;
    private final Map<Integer, Restored> byNode = new ConcurrentHashMap<>();

    private final Checkpoint.Stage stage;

    private Recovery(long checkpointId, Checkpoint.Stage stage) {
        this.checkpointId = checkpointId;
        this.stage = stage;
    }

    /** For a job that starts afresh. */
    public static Recovery none() {
        return new Recovery(0, Checkpoint.Stage.RUNNING);
    }

    /**
     * Matches a checkpoint with a plan.
     *
     * @param origin what messages call the checkpoint
     * @throws RestoreException if state would be lost or misread
     */
    public static Recovery of(Checkpoint checkpoint, String origin, Plan plan, ClassLoader loader) {
        Map<String, SavedOperator> unclaimed = new LinkedHashMap<>();
        checkpoint.operators().forEach(operator -> unclaimed.put(operator.id(), operator));
        Recovery recovery = new Recovery(checkpoint.id(), checkpoint.stage());
        List<String> ids = OperatorIds.of(plan);
        for (Node node : plan.nodes()) {
            SavedOperator saved = unclaimed.remove(ids.get(node.id()));
            if (saved != null) {
                Restored restored = new Restored(checkpoint.id(), saved, loader);
                if (hasState(saved)) {
                    restored.requireSetting(KIND, OperatorIds.kindOf(node));
                }
                recovery.byNode.put(node.id(), restored);
            }
        }
        List<String> leftOver = new ArrayList<>();
        for (SavedOperator saved : unclaimed.values()) {
            if (hasState(saved)) {
                leftOver.add(describe(saved));
            }
        }
        if (!leftOver.isEmpty()) {
            dropOrRefuse(String.join(", ", leftOver), checkpoint, origin, plan);
        }
        return recovery;
    }

    private static boolean hasState(SavedOperator saved) {
        for (SavedSubtask subtask : saved.subtasks()) {
            if (!subtask.sections().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static String describe(SavedOperator saved) {
        String uid = saved.id().startsWith("uid:") ? "uid " + saved.id().substring(4) : "no uid";
        return "'" + saved.name() + "' (" + uid + ")";
    }

    private static void dropOrRefuse(
            String operators, Checkpoint checkpoint, String origin, Plan plan) {
        String problem = origin + " has state that no operator of this job claims: " + operators;
        if (plan.checkpointing().allowsDroppedState()) {
            Warnings.warn(Recovery.class, problem + ". It is dropped, as allowed.");
            return;
        }
        throw new RestoreException(
                problem
                        + ". It was written by the job '"
                        + checkpoint.jobName()
                        + "'. If that is another job, give this one a directory of its own. If the"
                        + " job has changed, keep its operators' uids, or allow the state to be"
                        + " dropped (execution.state-recovery.ignore-unclaimed-state).");
    }

    /** The id of the checkpoint, or 0 if there is none. */
    public long checkpointId() {
        return checkpointId;
    }

    /** How far the job had got. */
    public Checkpoint.Stage stage() {
        return stage;
    }

    /** What a node saved, or null if it starts empty. */
    public @Nullable Restored of(Node node) {
        return byNode.get(node.id());
    }

    /** Frees the saved bytes, once every task has taken its share. */
    public void forget() {
        byNode.clear();
    }
}
