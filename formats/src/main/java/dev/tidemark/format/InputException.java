package dev.tidemark.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Input cannot be read. The message is for the user: it has the place, cause and remedy. */
public final class InputException extends IOException {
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

    static InputException ofChangedFile(String message) {
        InputException failure = new InputException(message);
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
}
