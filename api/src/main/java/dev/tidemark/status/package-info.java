/**
 * What a running job says about itself: where event time stands, what holds it back, and what would
 * release it. {@link dev.tidemark.job.JobClient#getStatusReport()} is the way in.
 *
 * <p>The interfaces here are immutable values that a runner implements. They may gain methods, so
 * do not implement them yourself. A watermark that does not exist yet is an empty optional, and
 * that of an input that has ended is {@code Long.MAX_VALUE}.
 */
package dev.tidemark.status;
