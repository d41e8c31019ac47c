package dev.tidemark.cli.window;

import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.output.Column;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The keys and aggregates that were asked for, and the columns that they read and write. */
final class Query {
    /** The text columns to read. The keys come first. */
    final List<String> texts;

    final List<String> numbers = new ArrayList<>();
    final List<Aggregate> aggregates = new ArrayList<>();
    final List<Column> output = new ArrayList<>();
    final int keys;

    Query(List<String> keys, List<String> aggOptions, boolean numbersUpdates) {
        this.keys = keys.size();
        this.texts = new ArrayList<>(keys);
        for (String option : aggOptions) {
            for (String item : Text.items(option)) {
                aggregates.add(parse(item));
            }
        }
        output.add(new Column("window_start", Column.Kind.LABEL));
        output.add(new Column("window_end", Column.Kind.LABEL));
        for (String key : keys) {
            output.add(new Column(key, Column.Kind.LABEL));
        }
        for (Aggregate aggregate : aggregates) {
            output.add(aggregate.output());
        }
        if (numbersUpdates) {
            output.add(new Column("update", Column.Kind.NUMBER));
        }
    }

    /** Has a further text column read, and returns its place among a row's texts. */
    int alsoRead(String column) {
        if (!texts.contains(column)) {
            texts.add(column);
        }
        return texts.indexOf(column);
    }

    /** The aggregates as {@code --agg} would list them. */
    String describeAggregates() {
        List<String> items = new ArrayList<>();
        for (Aggregate aggregate : aggregates) {
            String column = aggregate.column().replace(",", "\\,");
            items.add(aggregate.kind().word() + (column.isEmpty() ? "" : ":" + column));
        }
        return String.join(",", items);
    }

    private Aggregate parse(String item) {
        int colon = item.indexOf(':');
        String word = colon < 0 ? item : item.substring(0, colon);
        String column = colon < 0 ? "" : item.substring(colon + 1);
        Aggregate.Kind kind = Text.choice("--agg", word, Aggregate.Kind.values());
        if (kind == Aggregate.Kind.COUNT) {
            if (colon >= 0) {
                throw new UsageException("--agg count counts records, and takes no column.");
            }
            return new Aggregate(kind, "", 0);
        }
        if (column.isEmpty()) {
            throw new UsageException("--agg " + word + " needs a column: " + word + ":COL.");
        }
        List<String> read = kind.readsNumbers() ? numbers : texts;
        if (!read.contains(column)) {
            read.add(column);
        }
        return new Aggregate(kind, column, read.indexOf(column));
    }

    /** In a JSON object, a second field of one name would hide the first. */
    void checkNamesDiffer() {
        Set<String> names = new HashSet<>();
        for (Column column : output) {
            if (!names.add(column.name())) {
                throw new UsageException(
                        "the results would have two fields named '"
                                + column.name()
                                + "'. Leave one out, or write CSV.");
            }
        }
    }
}
