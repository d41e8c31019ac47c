/** The jobs that a dashboard or an export looks at, and the threads that look. */
package dev.tidemark.dashboard.internal.watch;
