/**
 * Checkpoints: how often a job saves its state and where, how it restarts after a failure, and how
 * a function takes part.
 */
package dev.tidemark.checkpoint;
