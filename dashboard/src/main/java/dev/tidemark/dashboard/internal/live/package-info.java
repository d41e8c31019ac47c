/** The live page and the other routes of the dashboard. */
package dev.tidemark.dashboard.internal.live;
