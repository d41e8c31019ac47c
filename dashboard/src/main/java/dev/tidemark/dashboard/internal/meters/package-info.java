/** A job's metrics as Micrometer's meters. */
package dev.tidemark.dashboard.internal.meters;
