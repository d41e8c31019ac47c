package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Records;
import dev.tidemark.format.internal.value.BadValue;
import dev.tidemark.format.internal.value.Cell;
import dev.tidemark.format.internal.value.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the other values of one column: those in the buffer, then all in the file, then those of
 * the source's other files. A pipe, a connection or a topic shows only what has already come.
 */
final class Lookahead implements Context {
    private static final int MAX_FOLLOWING = 1000;

    private final Origin file;
    private final ReadSettings settings;
    private final Records records;
    private final int column;
    private final Siblings siblings;

    Lookahead(Origin file, ReadSettings settings, Records records, int column) {
        this.file = file;
        this.settings = settings;
        this.records = records;
        this.column = column;
        this.siblings = settings.values().siblings();
    }

    @Override
    public boolean isJsonNumber() {
        return records.isJsonNumber(column);
    }

    @Override
    public boolean suggestsDecimalComma() {
        Records ahead = records.lookAhead();
        boolean found = records.suggestsDecimalComma();
        for (int i = 0; !found && i < MAX_FOLLOWING && ahead.next(); i++) {
            found = ahead.suggestsDecimalComma();
        }
        return found;
    }

    @Override
    public List<String> following() {
        List<String> sample = new ArrayList<>();
        Records ahead = records.lookAhead();
        for (int i = 0; i < MAX_FOLLOWING && ahead.next(); i++) {
            Cell cell = cellOf(ahead);
            if (cell != null) {
                sample.add(cell.stripped());
            }
        }
        return sample;
    }

    /** Returns null for a broken record, which is rejected when its turn comes. */
    private @Nullable Cell cellOf(Records cursor) {
        try {
            cursor.check();
            return cursor.cell(column);
        } catch (BadValue e) {
            return null;
        }
    }

    @Override
    public <T> @Nullable T search(
            Question question, Class<T> type, Function<Cell, @Nullable T> witness) {
        Object answer =
                file.isLive()
                        ? searchLive(question, witness)
                        : siblings.answer(
                                key(question, "in " + file.name()),
                                () -> new Search(question, witness).in(file));
        if (answer == null && siblings.files.size() > 1) {
            answer =
                    siblings.answer(
                            key(question, "in all " + records.describe()),
                            () -> searchSiblings(new Search(question, witness)));
        }
        return type.cast(answer);
    }

    private @Nullable Object searchLive(Question question, Function<Cell, ?> witness) {
        Search search = new Search(question, witness);
        Cell current = cellOf(records);
        Object answer = current == null ? null : witness.apply(current);
        for (Records ahead = records.lookAhead(); answer == null && ahead.next(); ) {
            answer = search.ask(ahead);
        }
        if (answer == null && file.kind == Origin.Kind.FOLLOWED_FILE) {
            answer = search.in(file);
            return answer != null ? answer : siblings.answer(bequest(question), () -> null);
        }
        return answer;
    }

    private @Nullable Object searchSiblings(Search search) {
        Object agreed = null;
        for (Origin sibling : siblings.files) {
            Object answer = sibling.canReplay() ? search.in(sibling) : null;
            if (answer != null && agreed != null && !answer.equals(agreed)) {
                return null;
            }
            agreed = answer != null ? answer : agreed;
        }
        return agreed;
    }

    @Override
    public void bequeath(Question question, Object answer) {
        if (file.kind == Origin.Kind.FOLLOWED_FILE) {
            siblings.keep(bequest(question), answer);
        }
    }

    private Object bequest(Question question) {
        return key(question, "before " + file.name());
    }

    private Object key(Question question, String where) {
        return List.of(question, column, where);
    }

    /** Reads files from their start, with one budget of records for all of them. */
    private final class Search implements Predicate<Records> {
        private final Function<Cell, ?> witness;
        private long budget;
        private boolean growing;
        private boolean started;
        private @Nullable Object pending;
        private @Nullable Object answer;

        Search(Question question, Function<Cell, ?> witness) {
            this.witness = witness;
            this.budget = question.maxRecords;
        }

        @Nullable Object in(Origin searched) {
            growing = searched.isLive();
            // Its own file is of the same kind, even if that has been rotated.
            started = searched == file;
            pending = null;
            answer = null;
            if (budget > 0) {
                try (RowParser parser = RowParser.forSurvey(searched, settings)) {
                    parser.visitRecords(this);
                } catch (IOException e) {
                    // The file's own reader reports this, at its place among the records.
                    return null;
                }
            }
            return answer;
        }

        @Override
        public boolean test(Records cursor) {
            Object shown = ask(cursor);
            // A file of another format comes from another program, and says nothing about this one.
            if (!started && !cursor.describe().equals(records.describe())) {
                return false;
            }
            started = true;
            // The last record of a growing file may be half written, so each waits for the next.
            answer = growing ? pending : shown;
            pending = shown;
            return answer == null && --budget > 0 && !Thread.currentThread().isInterrupted();
        }

        @Nullable Object ask(Records cursor) {
            Cell cell = cellOf(cursor);
            return cell == null ? null : witness.apply(cell);
        }
    }
}
