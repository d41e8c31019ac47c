/**
 * Looks into users' classes, for the code that copies or stores them and the code that reads their
 * fields.
 */
package dev.tidemark.internal.reflect;
