/** The standard workload with and without an open dashboard. */
package dev.tidemark.benchmarks.dashboard;
