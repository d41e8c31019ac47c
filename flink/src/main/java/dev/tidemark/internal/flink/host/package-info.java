/** Gives a user's function its runtime context, state and metrics from Flink's. */
@NullMarked
package dev.tidemark.internal.flink.host;

import org.jspecify.annotations.NullMarked;
