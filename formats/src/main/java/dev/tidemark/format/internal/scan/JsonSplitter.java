package dev.tidemark.format.internal.scan;

import dev.tidemark.format.internal.value.Bytes;

/**
 * Finds the records of JSON that does not keep to one on each line: the elements of an array, or
 * objects one after another. It only pairs brackets, and leaves the rest to the parser, so the
 * input may be of any length and a bad record spoils no other.
 */
final class JsonSplitter {
    private static final int NEEDS_MORE = -1;
    private static final long QUOTES = Bytes.repeat('"');
    private static final String REMEDY =
            "Correct the JSON. If each line is meant to be one record, add --input-format jsonl.";

    private final InputBuffer in;
    private final boolean expectsArrays;
    private boolean stuck;
    private int lineEnds;

    /** Whether an array has begun and not ended. */
    boolean inArray;

    // The record.
    int start;
    int end;
    long line;

    JsonSplitter(InputBuffer in, boolean expectsArrays) {
        this.in = in;
        this.expectsArrays = expectsArrays;
    }

    /** Moves to the next record. Returns false if the buffer does not hold all of it. */
    boolean next() {
        while (!stuck && in.startLine()) {
            byte next = in.bytes[in.position];
            if (next == '\n' || next == '\r') {
                in.consume(in.position, 1);
            } else if (next == ' ' || next == '\t' || next == ',' || isOfByteOrderMark(next)) {
                in.position++;
            } else if (expectsArrays && next == (inArray ? ']' : '[')) {
                inArray = !inArray;
                in.position++;
            } else if (expectsArrays != inArray || next == '}' || next == ']' || next == ':') {
                stuck = true;
            } else {
                return takeValue();
            }
        }
        return false;
    }

    /** Files that were joined may each have one. */
    private static boolean isOfByteOrderMark(byte next) {
        return next == (byte) 0xEF || next == (byte) 0xBB || next == (byte) 0xBF;
    }

    private boolean takeValue() {
        int from = in.position;
        lineEnds = 0;
        int to =
                switch (in.bytes[from]) {
                    case '{', '[' -> endOfBrackets(from);
                    case '"' -> endOfString(from);
                    default -> endOfWord(from);
                };
        if (to == NEEDS_MORE) {
            return false;
        }
        start = from;
        end = to;
        line = in.line();
        in.consumeWithinLine(to, lineEnds);
        return true;
    }

    private int endOfBrackets(int from) {
        byte[] bytes = in.bytes;
        int depth = 0;
        int index = from;
        while (index != NEEDS_MORE && index < in.limit) {
            byte next = bytes[index];
            index = next == '"' ? endOfString(index) : index + 1;
            if (next == '{' || next == '[') {
                depth++;
            } else if (next == '}' || next == ']') {
                if (--depth == 0) {
                    return index;
                }
            } else if (next == '\r' || (next == '\n' && bytes[index - 2] != '\r')) {
                lineEnds++;
            }
        }
        return NEEDS_MORE;
    }

    /** A string ends with its line at the latest, so that a stray quote swallows no more. */
    private int endOfString(int quote) {
        byte[] bytes = in.bytes;
        int index = quote;
        while (true) {
            index = Bytes.findLineEndOr(QUOTES, bytes, index + 1);
            if (bytes[index] != '"') {
                return in.isFinal(index) ? index : NEEDS_MORE;
            }
            int escapes = 0;
            while (bytes[index - escapes - 1] == '\\') {
                escapes++;
            }
            if (escapes % 2 == 0) {
                return index + 1;
            }
        }
    }

    private int endOfWord(int from) {
        int index = from;
        while (",]\r\n".indexOf(in.bytes[index]) < 0) {
            index++;
        }
        return in.isFinal(index) ? index : NEEDS_MORE;
    }

    /** Fails if no further input could give a next record, and this is no proper end. */
    void checkRest() throws UnreadableInput {
        if (stuck) {
            throw new UnreadableInput(
                    expectsArrays && !inArray
                            ? "text follows the end of the JSON array"
                            : "a '" + (char) in.bytes[in.position] + "' stands outside any record",
                    REMEDY);
        }
        if (in.ended && (inArray || in.hasUnconsumed())) {
            throw new UnreadableInput(
                    in.hasUnconsumed()
                            ? "the JSON record that starts here is never closed"
                            : "the JSON array is never closed",
                    "If the file was cut short, get it again. " + REMEDY);
        }
    }
}
