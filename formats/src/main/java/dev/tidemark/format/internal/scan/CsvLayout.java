package dev.tidemark.format.internal.scan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the first record of a CSV file says: its separator, and where the wanted columns are. */
final class CsvLayout {
    final char separator;
    final @Nullable String header;

    /** Whether the names are the columns', and not the texts of the first record. */
    final boolean named;

    final List<String> names;
    final List<String> wanted;

    /** The first few lines above the header, which come again where files were joined. */
    final List<String> linesAbove;

    /** For each wanted column, the index of its field. */
    final int[] fields;

    /** For each wanted column that stands for two fields the second of them, and else -1. */
    final int[] secondFields;

    /** The number of fields that a record needs: a header may end with spare separators. */
    final int leastFields;

    CsvLayout(
            char separator,
            @Nullable String header,
            boolean named,
            List<String> names,
            List<String> wanted,
            List<String> linesAbove)
            throws UnreadableInput {
        this.named = named;
        this.separator = separator;
        this.header = header;
        this.names = names;
        this.wanted = wanted;
        this.linesAbove = linesAbove;
        this.fields = named ? Columns.byName(wanted, names) : Columns.byPosition(wanted, names);
        this.secondFields = Columns.secondFields(wanted, names, named);
        int least = names.size();
        while (header != null && least > 0 && names.get(least - 1).isEmpty()) {
            least--;
        }
        for (int column = 0; column < fields.length; column++) {
            least = Math.max(least, Math.max(fields[column], secondFields[column]) + 1);
        }
        this.leastFields = least;
    }

    /** The wanted names that the header spells differently, each with that spelling. */
    Map<String, String> respellings() {
        Map<String, String> respellings = new LinkedHashMap<>();
        for (int column = 0; named && column < fields.length; column++) {
            String found = names.get(fields[column]);
            if (secondFields[column] >= 0) {
                found += "+" + names.get(secondFields[column]);
            }
            if (!found.equals(wanted.get(column))) {
                respellings.put(wanted.get(column), found);
            }
        }
        return respellings;
    }
}
