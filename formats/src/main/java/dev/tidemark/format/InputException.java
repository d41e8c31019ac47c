package dev.tidemark.format;

import dev.tidemark.internal.Incurable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Input cannot be read. The message is for the user: it has the place, cause and remedy. */
public sealed class InputException extends IOException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Rejection rejection;
    private boolean changedFile;

    InputException(String message) {
        this(message, null);
    }

    InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.rejection = null;
    }

    /** The failure that a source which emits no rejects would have raised for this record. */
    public InputException(Rejection rejection) {
        super(rejection.toString());
        this.rejection = rejection;
    }

    static InputException ofRecord(Rejection rejection) {
        return new Lasting(rejection);
    }

    /** For a file that is missing, forbidden or makes no sense, which no restart will change. */
    static InputException ofContent(String message, @Nullable Throwable cause) {
        return new Lasting(message, cause);
    }

    static InputException ofChangedFile(String message) {
        InputException failure = new Lasting(message, null);
        failure.changedFile = true;
        return failure;
    }

    /** Whether a file no longer holds what was read from it before a checkpoint. */
    public boolean isChangedFile() {
        return changedFile;
    }

    /** The one record that is at fault, or null if the fault is the whole file's. */
    public @Nullable Rejection rejection() {
        return rejection;
    }

    private static final class Lasting extends InputException implements Incurable {
        private static final long serialVersionUID = 1L;

        Lasting(String message, @Nullable Throwable cause) {
            super(message, cause);
        }

        Lasting(Rejection rejection) {
            super(rejection);
        }
    }
}
