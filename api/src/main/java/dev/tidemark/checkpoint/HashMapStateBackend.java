package dev.tidemark.checkpoint;

/** Holds state as objects on the heap, as the embedded engine does anyway. */
public class HashMapStateBackend implements StateBackend {

    private static final long serialVersionUID = 1L;

    /** Creates the backend. */
    public HashMapStateBackend() {}
}
