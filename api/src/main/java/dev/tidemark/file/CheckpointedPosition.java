package dev.tidemark.file;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Where a {@link StreamFormat.Reader} stands: so many records after an offset in its stream. */
public final class CheckpointedPosition implements Serializable {

    /** The offset of a reader that can only start from the beginning. */
    public static final long NO_OFFSET = -1L;

    private static final long serialVersionUID = 1L;

    private final long offset;
    private final long recordsAfterOffset;

    /** Takes an offset at which a reader can start, and the records to skip from there. */
    public CheckpointedPosition(long offset, long recordsAfterOffset) {
        if (offset < NO_OFFSET || recordsAfterOffset < 0) {
            throw new IllegalArgumentException(
                    "A position cannot be "
                            + recordsAfterOffset
                            + " records after offset "
                            + offset
                            + ". Give at least 0 for both, or NO_OFFSET.");
        }
        this.offset = offset;
        this.recordsAfterOffset = recordsAfterOffset;
    }

    /** What {@link StreamFormat#restoreReader} is given, or {@link #NO_OFFSET}. */
    public long getOffset() {
        return offset;
    }

    /** How many records to skip from the offset. */
    public long getRecordsAfterOffset() {
        return recordsAfterOffset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckpointedPosition that
                && offset == that.offset
                && recordsAfterOffset == that.recordsAfterOffset;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(offset) + Long.hashCode(recordsAfterOffset);
    }

    @Override
    public String toString() {
        return recordsAfterOffset + " records after offset " + offset;
    }
}
