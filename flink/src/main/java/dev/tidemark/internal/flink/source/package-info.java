/** Runs our sources as Flink's, and makes their watermarks. */
@NullMarked
package dev.tidemark.internal.flink.source;

import org.jspecify.annotations.NullMarked;
