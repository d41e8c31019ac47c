package dev.tidemark.internal.copy;

/** A function of our own that spares the start of a job the cost of Java serialization. */
public interface SelfCopying {

    /** An object of the same class that has not run, and shares nothing that can change. */
    Object freshCopy();
}
