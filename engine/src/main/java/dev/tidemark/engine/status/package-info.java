/**
 * Turns what the tasks have published into a job's status: reads it, traces each waiting operator
 * back to what holds its watermark, and says why in words. None of it runs in a task's step.
 */
package dev.tidemark.engine.status;
