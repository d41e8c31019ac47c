/** The page that shows the disorder of an input. */
package dev.tidemark.dashboard.internal.profile;
