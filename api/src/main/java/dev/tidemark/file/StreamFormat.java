package dev.tidemark.file;

import dev.tidemark.config.Configuration;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TypeInformation;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a {@link FileSource}'s files into records. Most formats extend {@link
 * SimpleStreamFormat}.
 *
 * @param <T> the type of the records
 */
public interface StreamFormat<T> extends Serializable, ResultTypeQueryable<T> {

    /**
     * Creates the reader of one file. Several may be open at once.
     *
     * @param config always empty
     * @param stream the file's contents from its start, decompressed but not buffered
     * @param fileLen the length of the file as it is stored
     * @param splitEnd the same, since a file is read whole
     */
    Reader<T> createReader(
            Configuration config, FSDataInputStream stream, long fileLen, long splitEnd)
            throws IOException;

    /**
     * Creates a reader that resumes at the offset of a {@linkplain Reader#getCheckpointedPosition
     * position}.
     */
    Reader<T> restoreReader(
            Configuration config,
            FSDataInputStream stream,
            long restoredOffset,
            long fileLen,
            long splitEnd)
            throws IOException;

    /** Has no effect: a file is always read whole. It says if reading could start within one. */
    boolean isSplittable();

    @Override
    TypeInformation<T> getProducedType();

    /**
     * Reads the records of one file.
     *
     * @param <T> the type of the records
     */
    interface Reader<T> extends Closeable {

        /** The next record, or null at the end. It is copied, so the object may be used again. */
        @Nullable T read() throws IOException;

        /**
         * Where a restored reader should go on. With the default of null, it reads the file from
         * its start and the records that were emitted are skipped.
         */
        default @Nullable CheckpointedPosition getCheckpointedPosition() {
            return null;
        }

        @Override
        void close() throws IOException;
    }
}
