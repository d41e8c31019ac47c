/** What all pages share: the document, its data, and the design tokens. */
package dev.tidemark.dashboard.internal.page;
