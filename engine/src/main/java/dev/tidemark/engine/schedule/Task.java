package dev.tidemark.engine.schedule;

/** Work that is done in steps, so that a few threads can take turns at many tasks. */
@FunctionalInterface
public interface Task {

    /** What a task wants after a step. */
    enum Next {
        /** Another step, when its turn comes. */
        AGAIN,
        /** No step until it is woken. */
        WAIT,
        /** No further step. */
        DONE
    }

    /**
     * Does a bounded amount of work. Steps of one task never overlap. One that throws is the last.
     */
    Next step();

    /** A step on a thread that belongs to another task, which may interrupt it. */
    default Next stepOnLentThread() {
        return step();
    }
}
