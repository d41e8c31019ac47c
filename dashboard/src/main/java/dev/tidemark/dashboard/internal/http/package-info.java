/** A web server that can only be read. */
package dev.tidemark.dashboard.internal.http;
