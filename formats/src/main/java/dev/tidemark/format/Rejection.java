package dev.tidemark.format;

import dev.tidemark.annotation.Internal;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Why a record could not be read.
 *
 * <p>It may gain components, so read it through its accessors, and not with a record pattern.
 *
 * @param origin where it came from
 * @param line the line on which it starts, from 1, or the offset of its message
 * @param column the column at fault, or null if the record as a whole is malformed
 * @param value the text in that column, or of the whole record, if there is any
 * @param cause what is wrong, as a phrase
 * @param remedy what to do about it, as a sentence
 */
public record Rejection(
        Origin origin,
        long line,
        @Nullable String column,
        @Nullable String value,
        String cause,
        String remedy)
        implements Serializable {

    private static final int MAX_SHOWN = 120;

    /** Only the source makes these. */
    @Internal
    public Rejection {}

    /** All of it as a message of a few lines. */
    @Override
    public String toString() {
        StringBuilder message = new StringBuilder(origin.placeOf(line));
        if (column != null) {
            message.append(", column '").append(column).append('\'');
        }
        message.append(": ").append(cause).append(".\n");
        if (value != null) {
            String shown = value.length() > MAX_SHOWN ? value.substring(0, MAX_SHOWN) : value;
            message.append(column != null ? "The value is '" : "The record is '")
                    .append(shown.replace("\n", "\\n"))
                    .append(value.length() > MAX_SHOWN ? "...'.\n" : "'.\n");
        }
        return message.append(remedy).toString();
    }
}
