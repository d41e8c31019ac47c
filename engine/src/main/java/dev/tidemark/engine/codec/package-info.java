/** Turns values into bytes that every later version can read. */
package dev.tidemark.engine.codec;
