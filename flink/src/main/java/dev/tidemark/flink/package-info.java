/** Tidemark's watermark strategies and zoned windows, for jobs that are written against Flink. */
@NullMarked
package dev.tidemark.flink;

import org.jspecify.annotations.NullMarked;
