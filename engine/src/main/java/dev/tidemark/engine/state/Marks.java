package dev.tidemark.engine.state;

/**
 * A key's mark is a long that says as much about it as an index needs: a tag of 32 bits, a kind of
 * 2, and 30 bits left free for a slot. The tag of a whole number that fits in 32 bits is its value,
 * so its mark names it fully. Other keys are tagged with their hash code. No mark is zero.
 */
final class Marks {
    static final int SLOT_BITS = 30;
    static final long SLOT = (1L << SLOT_BITS) - 1;
    static final long SMALL_LONG = 1L << SLOT_BITS;
    static final long INTEGER = 2L << SLOT_BITS;
    static final long HASHED = 3L << SLOT_BITS;

    private Marks() {}

    static long of(Object key) {
        if (key instanceof Long number && isSmall(number)) {
            return ofSmall(number);
        }
        // Long.hashCode folds the halves, so ids packed from two small numbers would collide.
        int tag =
                key instanceof Long large
                        ? (int) ((large * 0x9e3779b97f4a7c15L) >>> 32)
                        : key.hashCode();
        return (long) tag << 32 | (key instanceof Integer ? INTEGER : HASHED);
    }

    static boolean isSmall(long number) {
        return (int) number == number;
    }

    static long ofSmall(long number) {
        return number << 32 | SMALL_LONG;
    }

    static int tagOf(long mark) {
        return (int) (mark >> 32);
    }

    static long kindOf(long mark) {
        return mark & HASHED;
    }
}
