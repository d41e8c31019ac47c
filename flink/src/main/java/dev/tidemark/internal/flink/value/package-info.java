/** How a job's objects and records become bytes. */
@NullMarked
package dev.tidemark.internal.flink.value;

import org.jspecify.annotations.NullMarked;
