package dev.tidemark.format.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * Decodes the cells of one column, and gives equal cells the same string. A key that repeats then
 * costs no allocation, its hash code is computed once, and it is compared by identity.
 *
 * <p>A text of up to 15 bytes is its own two-word fingerprint, so a hit never touches the string.
 * Size and probing are bounded: no input makes the cache slow or large, only less useful.
 */
public final class TextCache {
    private static final int MAX_EXACT_BYTES = 15;
    private static final int MAX_CACHED_BYTES = 64;
    private static final int MAX_ENTRIES = 1 << 16;
    private static final int SLOTS_PER_ENTRY = 4;
    private static final int MAX_PROBES = 16;
    private static final long MIX = 0x9E3779B97F4A7C15L;

    // Entries lie side by side, from 1 on, so that those of many keys still fit a core's cache.
    private long[] fingerprints = new long[2 * 16];
    private String[] texts = new String[16];
    private byte[][] longTexts = new byte[16][];
    private int nextEntry = 1;

    /** The hash table: the number of an entry, or 0. */
    private char[] slots = new char[SLOTS_PER_ENTRY * 16];

    public String text(Cell cell) throws BadValue {
        int length = cell.to - cell.from;
        if (length == 0) {
            return "";
        }
        if (length > MAX_CACHED_BYTES) {
            return decode(cell);
        }
        long low = prefix(cell, 0);
        long high = length <= MAX_EXACT_BYTES ? prefix(cell, Long.BYTES) : hashOfTail(cell) >>> 8;
        high |= (long) length << 56;
        int slot = home(low, high);
        for (int probe = 0; probe < MAX_PROBES; probe++) {
            int entry = slots[slot];
            if (entry == 0) {
                return add(slot, low, high, cell);
            }
            if (fingerprints[2 * entry] == low
                    && fingerprints[2 * entry + 1] == high
                    && (length <= MAX_EXACT_BYTES || holds(longTexts[entry], cell))) {
                return texts[entry];
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return decode(cell);
    }

    /** Up to eight bytes of the cell from an offset on, filled with zeros. */
    private static long prefix(Cell cell, int offset) {
        int count = cell.to - cell.from - offset;
        if (count <= 0) {
            return 0;
        }
        long word = Bytes.word(cell.bytes, cell.from + offset);
        return count >= Long.BYTES ? word : word & ((1L << (count * 8)) - 1);
    }

    private static long hashOfTail(Cell cell) {
        long hash = 0;
        for (int offset = Long.BYTES; offset < cell.to - cell.from; offset += Long.BYTES) {
            hash = (Long.rotateLeft(hash, 29) ^ prefix(cell, offset)) * MIX;
        }
        return hash;
    }

    private int home(long low, long high) {
        long hash = low * MIX + high;
        return (int) (((hash ^ (hash >>> 32)) * MIX) >>> 40) & (slots.length - 1);
    }

    private static boolean holds(byte[] text, Cell cell) {
        return Arrays.equals(text, 0, text.length, cell.bytes, cell.from, cell.to);
    }

    private String add(int slot, long low, long high, Cell cell) throws BadValue {
        String text = decode(cell);
        int entry = nextEntry++;
        slots[slot] = (char) entry;
        fingerprints[2 * entry] = low;
        fingerprints[2 * entry + 1] = high;
        texts[entry] = text;
        if (cell.to - cell.from > MAX_EXACT_BYTES) {
            longTexts[entry] = Arrays.copyOfRange(cell.bytes, cell.from, cell.to);
        }
        if (nextEntry == MAX_ENTRIES) {
            // Keys come and go, so start again with those that are in use now.
            Arrays.fill(slots, (char) 0);
            nextEntry = 1;
        } else if (nextEntry == texts.length) {
            grow();
        }
        return text;
    }

    private void grow() {
        fingerprints = Arrays.copyOf(fingerprints, 2 * fingerprints.length);
        texts = Arrays.copyOf(texts, 2 * texts.length);
        longTexts = Arrays.copyOf(longTexts, texts.length);
        slots = new char[SLOTS_PER_ENTRY * texts.length];
        for (int entry = 1; entry < nextEntry; entry++) {
            int slot = home(fingerprints[2 * entry], fingerprints[2 * entry + 1]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = (char) entry;
        }
    }

    private static String decode(Cell cell) throws BadValue {
        String text = cell.toString();
        // Replacing bad bytes would make different keys equal.
        if (text.indexOf(0xFFFD) >= 0) {
            if (!holds(text.getBytes(UTF_8), cell)) {
                throw new BadValue(
                        "the text is not UTF-8",
                        "Name the encoding with --encoding, such as windows-1251 or Shift_JIS.");
            }
        }
        // Systems differ in how they spell an accented letter, and users cannot see the difference.
        boolean ascii = text.length() == cell.to - cell.from;
        return ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
