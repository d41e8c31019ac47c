/** What outlasts one attempt at a job: its checkpoints, its restarts, and requests to stop it. */
package dev.tidemark.engine.supervise;
