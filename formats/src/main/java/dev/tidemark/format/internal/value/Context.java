package dev.tidemark.format.internal.value;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The other values of a column, which may settle what the current one leaves open. */
public interface Context {

    /** What a search is for. Each has one type of answer, which may be kept. */
    enum Question {
        DAY_OR_MONTH_FIRST(Long.MAX_VALUE),
        YEAR_LAST(Long.MAX_VALUE),
        NO_SPREADSHEET_DATE(Long.MAX_VALUE),
        DECIMAL_MARK(Long.MAX_VALUE),

        /** A file of plain numbers with three decimals must not be read twice. */
        DOUBTED_POINT(1_000_000);

        public final long maxRecords;

        Question(long maxRecords) {
            this.maxRecords = maxRecords;
        }
    }

    /** The next values, as far as they are at hand. */
    List<String> following();

    /**
     * The first answer that a value of this input gives, or else the one on which the other files
     * of its source agree.
     *
     * @param witness gives null for a value that says nothing
     */
    <T> @Nullable T search(Question question, Class<T> type, Function<Cell, @Nullable T> witness);

    /** Keeps an answer for the file that takes this one's name when it is rotated. */
    void bequeath(Question question, Object answer);

    /** Whether the input looks as if it came from a country whose points group thousands. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** Whether the current value is a JSON number, and not a text. */
    boolean isJsonNumber();
}
