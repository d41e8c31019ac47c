package dev.tidemark.format.internal.value;

import dev.tidemark.format.internal.value.Context.Question;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out whether the numbers of one column have a decimal point or a decimal comma. */
public final class DecimalMark {

    /** What is known. Checkpoints store the letters. */
    private enum State {
        UNKNOWN('-', Decimals.NO_MARK, null),
        POINT('p', '.', null),
        GROUPED('g', '.', "a decimal point and commas between thousands (detected)"),
        ASSUMED('a', '.', "a decimal point (assumed)"),
        COMMA('c', ',', "a decimal comma (detected)");

        final char letter;
        final char mark;
        final @Nullable String words;

        State(char letter, int mark, @Nullable String words) {
            this.letter = letter;
            this.mark = (char) mark;
            this.words = words;
        }
    }

    private static final String NAME_THE_MARK = "--decimal point or --decimal comma.";

    private final boolean declared;
    private final Context context;
    private final List<Context> otherColumns;
    private final Runnable onChange;
    private State state = State.UNKNOWN;

    /**
     * @param declared null to detect it
     * @param otherColumns those of the same records, which are asked if this one does not tell
     * @param onChange is run when the {@link #letter} has changed
     */
    public DecimalMark(
            @Nullable Character declared,
            Context context,
            List<Context> otherColumns,
            Runnable onChange) {
        this.declared = declared != null;
        this.context = context;
        this.otherColumns = otherColumns;
        this.onChange = onChange;
        if (declared != null) {
            state = declared == '.' ? State.POINT : State.COMMA;
        }
    }

    /** As {@link Decimals#pack}. A number that would show the mark is left to {@link #parse}. */
    long pack(Cell cell) {
        long packed = Decimals.pack(cell, state.mark);
        if (state == State.ASSUMED && showsItsMark(packed)) {
            become(State.POINT);
        }
        return packed;
    }

    boolean isComma() {
        return state == State.COMMA;
    }

    boolean isJsonNumber() {
        return context.isJsonNumber();
    }

    /** The number in a stripped text, or null if it is none under either mark. */
    @Nullable BigDecimal parse(String text) throws BadValue {
        BigDecimal withPoint = Numerals.parse(text, '.');
        boolean hasComma = text.indexOf(',') >= 0;
        if (context.isJsonNumber() || (!hasComma && text.indexOf('.') < 0)) {
            return withPoint;
        }
        BigDecimal withComma = Numerals.parse(text, ',');
        if (withPoint == null && withComma == null) {
            return null;
        }
        if (state == State.UNKNOWN || state == State.ASSUMED) {
            become(
                    withPoint != null && withComma != null
                            ? settle(text)
                            : learn(withPoint != null));
        }
        BigDecimal number = state == State.COMMA ? withComma : withPoint;
        if (number == null) {
            throw contradiction();
        }
        if (hasComma && state == State.POINT && !declared) {
            become(State.GROUPED);
        }
        return number;
    }

    /** From a number that can be read in one way only. */
    private State learn(boolean point) throws BadValue {
        if (point) {
            return State.POINT;
        }
        if (state == State.ASSUMED) {
            throw BadValue.ofColumn(
                    "this number shows that a point groups thousands, but earlier ones such as"
                            + " 1.234 were read with a decimal point",
                    "Start again, and name the decimal mark: " + NAME_THE_MARK);
        }
        // One mistyped number at the top must not make all the others unreadable.
        int lead = 1;
        for (String text : context.following()) {
            Character mark = markShownBy(Cell.of(text));
            lead += mark == null ? 0 : mark == ',' ? 1 : -1;
        }
        return lead >= 0 ? State.COMMA : State.POINT;
    }

    /** For 1,234 or 1.234. Only the second may pass without proof, as the usual way to write. */
    private State settle(String text) throws BadValue {
        boolean hasComma = text.indexOf(',') >= 0;
        if (!hasComma && state == State.ASSUMED) {
            return state;
        }
        Question question = hasComma ? Question.DECIMAL_MARK : Question.DOUBTED_POINT;
        Character mark = context.search(question, Character.class, DecimalMark::markShownBy);
        for (int i = 0; mark == null && i < otherColumns.size(); i++) {
            mark = otherColumns.get(i).search(question, Character.class, DecimalMark::markShownBy);
        }
        if (mark == null && hasComma) {
            throw BadValue.ofColumn(
                    "the comma may be a decimal comma or group thousands, and no other number"
                            + " tells which",
                    "Add --decimal comma to read it as "
                            + text.replace(',', '.')
                            + ", or --decimal point to read it as "
                            + text.replace(",", "")
                            + ".");
        }
        if (mark == null && context.suggestsDecimalComma()) {
            throw BadValue.ofColumn(
                    "the point may be a decimal point or, in a file like this, group thousands",
                    "Add --decimal point to read it as "
                            + text
                            + ", or --decimal comma to read it as "
                            + text.replace(".", "")
                            + ".");
        }
        if (mark == null) {
            return State.ASSUMED;
        }
        if (mark == '.') {
            return State.POINT;
        }
        return state == State.ASSUMED ? learn(false) : State.COMMA;
    }

    /** The only decimal mark under which a cell is a number, if there is just one. */
    private static @Nullable Character markShownBy(Cell cell) {
        long packed = Decimals.pack(cell, '.');
        if (packed != Decimals.WIDE) {
            return showsItsMark(packed) ? Character.valueOf('.') : null;
        }
        try {
            String text = cell.stripped();
            boolean point = Numerals.parse(text, '.') != null;
            boolean comma = Numerals.parse(text, ',') != null;
            return point == comma ? null : Character.valueOf(point ? '.' : ',');
        } catch (BadValue tooLong) {
            return null;
        }
    }

    /** Whether a packed number has a fraction that cannot be a group of thousands. */
    private static boolean showsItsMark(long packed) {
        if (packed == Decimals.WIDE || packed == Decimals.EMPTY) {
            return false;
        }
        long digits = Math.abs(Decimals.unscaled(packed));
        int scale = Decimals.scale(packed);
        return scale > 0 && (scale != 3 || digits < 1000 || digits >= 1_000_000);
    }

    private BadValue contradiction() {
        String mark = state == State.COMMA ? "comma" : "point";
        return new BadValue(
                "not a number with a decimal "
                        + mark
                        + (declared ? "" : ", which the column's other numbers have"),
                "Correct the value, or name the decimal mark: " + NAME_THE_MARK);
    }

    private void become(State next) {
        if (next != state) {
            state = next;
            if (next != State.ASSUMED) {
                context.bequeath(Question.DECIMAL_MARK, next.mark);
                context.bequeath(Question.DOUBTED_POINT, next.mark);
            }
            onChange.run();
        }
    }

    /** What has been detected, for {@link #restore}. */
    public char letter() {
        return (declared ? State.UNKNOWN : state).letter;
    }

    /** Goes on with what an earlier run detected, unless the mark is declared. */
    public void restore(char letter) {
        for (State earlier : State.values()) {
            if (earlier.letter == letter && !declared) {
                become(earlier);
            }
        }
    }

    /** What was guessed, in words, or null if nothing was. */
    public @Nullable String describe() {
        return declared ? null : state.words;
    }
}
