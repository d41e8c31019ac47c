/**
 * What tasks publish about themselves, once per batch, for any thread to read without their help.
 */
package dev.tidemark.engine.measure;
