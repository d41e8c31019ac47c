package dev.tidemark.cli.profile.measure;

/** Keeps what is remembered of users' texts short, however long they are. */
final class Names {
    private static final int LONGEST = 64;
    private static final int KEPT = 44;

    private Names() {}

    /** The text itself, or its start and a 64-bit hash (FNV-1a) of all of it. */
    static String bounded(String text) {
        if (text.length() <= LONGEST) {
            return text;
        }
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        int end = Character.isLowSurrogate(text.charAt(KEPT)) ? KEPT - 1 : KEPT;
        return text.substring(0, end) + "..." + Long.toHexString(hash);
    }
}
