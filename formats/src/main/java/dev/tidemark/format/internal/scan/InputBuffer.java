package dev.tidemark.format.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.format.internal.value.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of an input that has been read and not yet consumed, and the line at which it starts. A
 * line feed always stands just past its end, so that scans need no other test to stop.
 */
public final class InputBuffer {
    /** The longest record. */
    static final int MAX_RECORD_BYTES = 8 << 20;

    /** Enough of a line to tell what it is. */
    private static final int START_BYTES = 256;

    private final InputStream in;
    private final boolean live;

    byte[] bytes;
    int position;
    int limit;
    boolean ended;

    private boolean isSnapshot;
    private long line = 1;
    private boolean afterCarriageReturn;

    /** Takes the bytes that are consumed, if anyone wants them. */
    private @Nullable ByteArrayOutputStream recording;

    /** The bytes from here to the position are consumed, and not yet in the recording. */
    private int recorded;

    /** Takes a range of an array, which is valid only during the call. */
    @FunctionalInterface
    public interface Taker {
        void take(byte[] bytes, int from, int to);
    }

    /**
     * @param live whether more input may take any time to come, so that no read may wait for it
     *     while there is something to work on
     */
    public InputBuffer(InputStream in, int capacity, boolean live) {
        this.in = in;
        this.live = live;
        this.bytes = new byte[capacity + Bytes.PADDING];
        this.bytes[0] = '\n';
    }

    /** Reads more, and waits if there is nothing. Returns false if the end was reached before. */
    public boolean fill() throws IOException {
        if (ended || isSnapshot) {
            return false;
        }
        if (isFull()) {
            throw new UnreadableInput(
                    "the record is longer than " + (MAX_RECORD_BYTES >> 20) + " MiB",
                    "The input must be CSV, JSON objects or a JSON array of them. Look for a quote"
                            + " or a bracket that is never closed.");
        }
        makeRoom();
        try {
            do {
                int count = in.read(bytes, limit, capacity() - limit);
                ended = count < 0;
                limit += Math.max(count, 0);
            } while (!live && !ended && limit < capacity());
        } finally {
            bytes[limit] = '\n';
        }
        return true;
    }

    private void makeRoom() {
        if (position > 0) {
            if (recording != null) {
                recording.write(bytes, recorded, position - recorded);
                recorded = 0;
            }
            System.arraycopy(bytes, position, bytes, 0, limit - position);
            limit -= position;
            position = 0;
        } else if (limit == capacity()) {
            bytes = Arrays.copyOf(bytes, Math.min(2 * limit, MAX_RECORD_BYTES) + Bytes.PADDING);
        }
    }

    /** Keeps all that is consumed from now on for {@link #takeRecorded}. */
    public void record() {
        recording = new ByteArrayOutputStream();
    }

    /** How many consumed bytes have not been taken. */
    public int recordedLength() {
        return (recording == null ? 0 : recording.size()) + position - recorded;
    }

    /** Takes as many bytes as {@link #recordedLength} has returned since the last fill. */
    public byte[] takeRecorded(int length) {
        byte[] earlier = recording == null ? new byte[0] : recording.toByteArray();
        byte[] taken = Arrays.copyOf(earlier, length);
        System.arraycopy(bytes, recorded, taken, earlier.length, length - earlier.length);
        recorded += length - earlier.length;
        record();
        return taken;
    }

    /**
     * Consumes the input up to the end of a record that an earlier run has read, and hands over all
     * bytes from the first on. Nothing may have been taken from the recording.
     *
     * @param atLineEnd whether a record must end where a line does
     * @return false if no record ends there
     */
    public boolean skipTo(long offset, long nextLine, boolean atLineEnd, Taker taker)
            throws IOException {
        long left = offset - recordedLength();
        if (left <= 0) {
            return false;
        }
        byte[] opening = takeRecorded(recordedLength());
        taker.take(opening, 0, opening.length);
        while (left > 0) {
            if (position == limit && !fill()) {
                return false;
            }
            int count = (int) Math.min(left, limit - position);
            taker.take(bytes, position, position + count);
            position += count;
            recorded = position;
            left -= count;
        }
        line = nextLine;
        afterCarriageReturn = bytes[position - 1] == '\r';
        if (!atLineEnd || afterCarriageReturn || bytes[position - 1] == '\n') {
            return true;
        }
        // The record was the last and had no line end. It may have got one since, but no more.
        line--;
        try {
            while (position == limit && !ended) {
                fill();
            }
        } catch (TailBytes.Starved e) {
            return true;
        }
        return bytes[position] == '\n' || bytes[position] == '\r';
    }

    /** Makes one whole message the content. */
    public void load(byte[] message) {
        if (message.length > capacity()) {
            bytes = new byte[message.length + Bytes.PADDING];
        }
        System.arraycopy(message, 0, bytes, 0, message.length);
        position = 0;
        limit = message.length;
        bytes[limit] = '\n';
        ended = true;
        afterCarriageReturn = false;
    }

    /** Whether it holds the start of a record. */
    public boolean hasUnconsumed() {
        return startLine();
    }

    private int capacity() {
        return bytes.length - Bytes.PADDING;
    }

    /** Whether one record has taken all the room that a record may have. */
    boolean isFull() {
        return limit - position >= MAX_RECORD_BYTES;
    }

    /** The number of the next line to be consumed, from 1. */
    public long line() {
        return line;
    }

    /** Whether any of a next line has been read. */
    boolean startLine() {
        // A line ends at its CR, because on a pipe an LF may or may not follow.
        if (afterCarriageReturn && position < limit) {
            afterCarriageReturn = false;
            if (bytes[position] == '\n') {
                position++;
            }
        }
        return position < limit;
    }

    /** Whether what stopped a scan at this index is the input's own, and not the buffer's end. */
    boolean isFinal(int index) {
        return index < limit || ended;
    }

    /** Consumes some lines, of which the last has its line end at this index. */
    void consume(int end, int lines) {
        afterCarriageReturn = bytes[end] == '\r';
        position = Math.min(end + 1, limit);
        line += lines;
    }

    /** Consumes up to an index, before which lie so many line ends. */
    void consumeWithinLine(int end, int lineEnds) {
        position = end;
        line += lineEnds;
    }

    /** Goes back to the start of a line that was consumed since the last fill. */
    void rewind(int start, long itsLine) {
        position = start;
        line = itsLine;
        afterCarriageReturn = false;
    }

    boolean isLive() {
        return live;
    }

    /** The byte so far after the position, for which it waits, or -1 if the input ends before. */
    int peek(int offset) throws IOException {
        while (position + offset >= limit) {
            if (!fill()) {
                return -1;
            }
        }
        return bytes[position + offset] & 0xFF;
    }

    void skipByteOrderMark() throws IOException {
        if (peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            position += 3;
        }
    }

    /** Waits until the next line is whole. Returns false if there is none. */
    boolean awaitLine() throws IOException {
        while (!startLine() || !isFinal(Bytes.findLineEnd(bytes, position))) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** The same, but it consumes blank lines. */
    boolean awaitFilledLine() throws IOException {
        while (awaitLine()) {
            if (!isBlank(position, Bytes.findLineEnd(bytes, position))) {
                return true;
            }
            skipLine();
        }
        return false;
    }

    /** The start of the line that was awaited. */
    String startOfLine() {
        int length = Bytes.findLineEnd(bytes, position) - position;
        return new String(bytes, position, Math.min(length, START_BYTES), UTF_8);
    }

    /** Consumes the line that was awaited. */
    void skipLine() {
        consume(Bytes.findLineEnd(bytes, position), 1);
    }

    boolean isBlank(int from, int to) {
        for (int index = from; index < to; index++) {
            if (bytes[index] != ' ' && bytes[index] != '\t') {
                return false;
            }
        }
        return true;
    }

    /** A buffer over what this one holds now, which never reads more. */
    InputBuffer snapshot() {
        InputBuffer copy = new InputBuffer(InputStream.nullInputStream(), 0, live);
        copy.isSnapshot = true;
        copy.bytes = bytes;
        copy.position = position;
        copy.limit = limit;
        copy.ended = ended;
        copy.line = line;
        copy.afterCarriageReturn = afterCarriageReturn;
        return copy;
    }
}
