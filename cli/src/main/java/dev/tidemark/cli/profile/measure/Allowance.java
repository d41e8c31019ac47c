package dev.tidemark.cli.profile.measure;

/** A number of things, such as table entries, that several owners may take between them. */
final class Allowance {
    private long left;
    private boolean exceeded;

    Allowance(long size) {
        left = size;
    }

    boolean take(long amount) {
        if (left < amount) {
            exceeded = true;
            return false;
        }
        left -= amount;
        return true;
    }

    boolean wasExceeded() {
        return exceeded;
    }
}
