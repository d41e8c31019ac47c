/** The standard workload through Tidemark's Flink runner. */
package dev.tidemark.benchmarks.runner;
