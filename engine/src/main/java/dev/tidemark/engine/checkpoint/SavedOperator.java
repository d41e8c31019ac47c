package dev.tidemark.engine.checkpoint;

import java.util.List;

/**
 * What all subtasks of one operator saved.
 *
 * @param id what the operator is found by again: its uid, or else its place in the graph
 * @param name what errors call it
 */
public record SavedOperator(String id, String name, List<SavedSubtask> subtasks) {

    public SavedOperator {
        subtasks = List.copyOf(subtasks);
    }
}
