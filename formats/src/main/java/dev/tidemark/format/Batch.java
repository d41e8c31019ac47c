package dev.tidemark.format;

import dev.tidemark.format.internal.scan.InputBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Rows that were parsed together. One with no rows is the last of its file, and has one step, to
 * the end.
 *
 * @param decoder the state after the last row
 * @param storedBytes how much of the file had been read
 * @param steps null unless bookmarks are needed
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed over, and never compared.
record Batch(Row[] rows, DecoderState decoder, Form form, long storedBytes, @Nullable Steps steps) {

    static final Batch NONE = new Batch(new Row[0], DecoderState.INITIAL, Form.UNKNOWN, 0, null);

    /** Where the parser stood after each row, since a checkpoint may fall between any two. */
    static final class Steps {
        /** From the end of the previous batch's last row to the end of this one's. */
        byte[] bytes = {};

        final int[] ends;
        final long[] lines;
        final DecoderState[] decoders;

        Steps(int rows) {
            ends = new int[rows];
            lines = new long[rows];
            decoders = new DecoderState[rows];
        }

        void note(int row, InputBuffer in, DecoderState decoder) {
            ends[row] = in.recordedLength();
            lines[row] = in.line();
            decoders[row] = decoder;
        }
    }
}
