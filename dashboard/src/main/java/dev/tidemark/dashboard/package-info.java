/** Ways to watch running jobs from outside: a live page, and metrics for Micrometer. */
package dev.tidemark.dashboard;
