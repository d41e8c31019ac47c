/** The older generator source, which shares its name with one of {@link dev.tidemark.source}. */
package dev.tidemark.source.legacy;
