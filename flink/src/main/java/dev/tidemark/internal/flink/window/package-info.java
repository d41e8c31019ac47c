/** Runs our assigners, triggers, evictors and functions in Flink's window operators. */
@NullMarked
package dev.tidemark.internal.flink.window;

import org.jspecify.annotations.NullMarked;
