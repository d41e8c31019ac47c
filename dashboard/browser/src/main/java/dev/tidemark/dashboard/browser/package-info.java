/** A headless browser, for the tests of pages. */
@NullMarked
package dev.tidemark.dashboard.browser;

import org.jspecify.annotations.NullMarked;
