/** What the commands need to stop a job and to go on with it later. */
package dev.tidemark.cli.state;
