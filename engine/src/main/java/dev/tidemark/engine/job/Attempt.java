package dev.tidemark.engine.job;

import dev.tidemark.engine.checkpoint.Cuts;
import dev.tidemark.engine.checkpoint.Recovery;
import dev.tidemark.job.JobID;

/**
 * What sets one try at a job apart from those before a restart.
 *
 * @param id the same for all attempts
 * @param number 0 for the first
 */
public record Attempt(JobID id, int number, Recovery recovery, Cuts cuts) {}
