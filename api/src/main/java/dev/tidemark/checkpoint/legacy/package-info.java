/** The older type that shares its name with one of {@link dev.tidemark.checkpoint}. */
package dev.tidemark.checkpoint.legacy;
