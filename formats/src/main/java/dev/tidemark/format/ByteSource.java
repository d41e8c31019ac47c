package dev.tidemark.format;

import java.io.IOException;
import java.io.InputStream;

/** Gives a parser the bytes of its input. */
interface ByteSource {

    /** The bytes from the first on, as they are stored. */
    InputStream open() throws IOException;

    /** Ends a read that waits, where that is possible. Any thread may call this. */
    default void abort() throws IOException {}
}
