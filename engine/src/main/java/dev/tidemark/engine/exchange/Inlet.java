package dev.tidemark.engine.exchange;

/**
 * A channel as its reader sees it.
 *
 * @param input which of the reading operator's inputs it belongs to
 * @param port 0, or 1 for the second input of a two-input operator
 */
public record Inlet(Channel channel, int input, int port) {}
