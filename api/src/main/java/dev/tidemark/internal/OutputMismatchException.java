package dev.tidemark.internal;

import java.io.IOException;

/** A sink's files are not as its checkpoint left them, and only the user can put that right. */
public final class OutputMismatchException extends IOException implements Incurable {
    private static final long serialVersionUID = 1L;

    public OutputMismatchException(String message) {
        super(message);
    }

    /**
     * Checks that a file still has all that a checkpoint counted on.
     *
     * @param otherRemedy what can be done besides putting the file back
     */
    public static void requireLength(Object file, long present, long saved, String otherRemedy)
            throws OutputMismatchException {
        if (present < saved) {
            throw new OutputMismatchException(
                    "%s has %d bytes, but the checkpoint counts on %d. Put the file back as it was, or %s."
                            .formatted(file, present, saved, otherRemedy));
        }
    }
}
