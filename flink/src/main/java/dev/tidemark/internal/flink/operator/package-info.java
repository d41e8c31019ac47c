/** The operators of functions, joins and sinks. */
@NullMarked
package dev.tidemark.internal.flink.operator;

import org.jspecify.annotations.NullMarked;
