/** Keeps checkpoints in a directory, so that they survive a crash at any moment. */
package dev.tidemark.engine.store;
