/** Turns what was measured into advice, as text, JSON and a page. */
package dev.tidemark.cli.profile.report;
