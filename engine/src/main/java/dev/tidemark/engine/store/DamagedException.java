package dev.tidemark.engine.store;

/** A checkpoint's file does not hold what was written to it. */
final class DamagedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean releasedOutput;

    DamagedException(String symptom, boolean releasedOutput) {
        super(symptom);
        this.releasedOutput = releasedOutput;
    }

    /** Whether the part that can still be read says that the checkpoint releases output. */
    boolean releasedOutput() {
        return releasedOutput;
    }
}
