/** The runner: it translates a plan into a Flink job, submits it and follows it. */
@NullMarked
package dev.tidemark.internal.flink;

import org.jspecify.annotations.NullMarked;
