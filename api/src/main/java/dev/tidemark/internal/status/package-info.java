/** What runners tell the dashboard beyond the public status. */
package dev.tidemark.internal.status;
