/** The live page of a command's job, and {@code tidemark explain}, which asks it. */
package dev.tidemark.cli.dashboard;
