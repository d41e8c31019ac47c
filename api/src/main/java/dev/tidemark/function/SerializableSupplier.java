package dev.tidemark.function;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * A supplier that can be part of a job.
 *
 * @param <T> the type of what it supplies
 */
@FunctionalInterface
public interface SerializableSupplier<T> extends Supplier<T>, Serializable {}
