package dev.tidemark.engine.state;

/** A running count that several holders of state share, so that reading it visits none of them. */
public final class Tally {
    private long count;

    public void add(long change) {
        count += change;
    }

    public long count() {
        return count;
    }
}
