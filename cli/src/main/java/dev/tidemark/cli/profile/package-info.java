/** The command {@code tidemark profile}. */
package dev.tidemark.cli.profile;
