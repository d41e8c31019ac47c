/** The choice of a runner. */
@NullMarked
package dev.tidemark.cli.runner;

import org.jspecify.annotations.NullMarked;
