package dev.tidemark.state;

import java.util.Set;

/**
 * Hands out operator state, which belongs to a subtask and not to a key. The kinds differ in how
 * they are shared out when a job resumes. A name stands for one state of one kind.
 */
public interface OperatorStateStore {

    /** A map that every subtask must fill alike. After a restore, each subtask has a full copy. */
    <K, V> BroadcastState<K, V> getBroadcastState(MapStateDescriptor<K, V> stateDescriptor)
            throws Exception;

    /**
     * A list whose elements stand alone. At the same parallelism each subtask gets its own back; at
     * another, the elements of all subtasks are dealt out so that each goes to exactly one.
     */
    <S> ListState<S> getListState(ListStateDescriptor<S> stateDescriptor) throws Exception;

    /** A list that, after a restore, holds the elements of all subtasks in every subtask. */
    <S> ListState<S> getUnionListState(ListStateDescriptor<S> stateDescriptor) throws Exception;

    /** The names of the lists of both kinds. */
    Set<String> getRegisteredStateNames();

    /** The names of the broadcast states. */
    Set<String> getRegisteredBroadcastStateNames();
}
