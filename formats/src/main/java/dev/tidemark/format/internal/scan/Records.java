package dev.tidemark.format.internal.scan;

import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the complete records in an {@link InputBuffer}, which shows the wanted columns of
 * each. It never reads from the input, so it never waits.
 */
public interface Records {

    /** What comes after a record, past blank lines. */
    enum Sequel {
        RECORD,
        END_OF_TABLE,
        NOT_YET_KNOWN
    }

    /** Moves to the next record, past blank lines. Returns false if the buffer holds no more. */
    boolean next();

    /** Once {@link #next} has returned false, fails if the input can neither go on nor end here. */
    default void checkRest() throws UnreadableInput {}

    /** Checks that the record is well formed. Its cells can be read only after this. */
    void check() throws BadValue;

    /** A wanted column, by its place in the list of them. It is valid until the next call. */
    Cell cell(int column) throws BadValue;

    /**
     * The cell B of a wanted column "A+B" that stands for two, or null if it is one. {@link #cell}
     * gives A. Either is valid until the next call of either.
     */
    @Nullable Cell secondCell(int column) throws BadValue;

    /** Whether a wanted column holds a JSON number, whose point is always a decimal point. */
    default boolean isJsonNumber(int column) {
        return false;
    }

    /** Whether the record has semicolons, and a cell such as 2,5 or 31.01.2024 in any column. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** Whether the record is no record after all, but the header once more. */
    boolean repeatsHeader();

    /** Why a record could not be read, where the record as a whole says more than one value. */
    default BadValue explain(BadValue failure) {
        return failure;
    }

    /** Whether an unreadable record is a row of totals if it is the last of its table. */
    default boolean mayBeTotals() {
        return false;
    }

    /** Leaves the record, and looks at what follows. Only {@link #next} or this may come next. */
    default Sequel sequel() {
        return Sequel.RECORD;
    }

    /** Whether each record ends where a line does. */
    default boolean endsWithLines() {
        return true;
    }

    /** Says why the record has no value in a column, if there is more to say than that. */
    @Nullable BadValue explainAbsence(int column);

    /** The wanted columns that no record has had so far. */
    List<String> unseenColumns();

    /** Names of columns that exist, for a message about one that does not. */
    List<String> knownColumns();

    /** Every value of a record that passed {@link #check}, by the name that would select it. */
    Map<String, String> allColumns();

    /** The line on which the record starts. */
    long line();

    /** The record as it was read, without its line end. */
    byte[] raw();

    /** The header as it was read, if there is one. */
    @Nullable String header();

    /** A second cursor over the records that follow, as far as they are buffered. */
    Records lookAhead();

    /**
     * What the cursor must know to go on in the middle: how many fields the first CSV record had,
     * or 1 within a JSON array; else 0.
     */
    default int usualFields() {
        return 0;
    }

    /** Restores {@link #usualFields}, for a cursor that does not start at the first record. */
    default void setUsualFields(int fields) {}

    /** The format in words. */
    String describe();

    /** Words to follow that, if columns were found in another spelling; else none. */
    String describeRespellings();
}
