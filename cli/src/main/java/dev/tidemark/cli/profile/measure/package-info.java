/** Measures the disorder of rows in one pass and bounded memory. */
package dev.tidemark.cli.profile.measure;
