package dev.tidemark.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a generator and those inside it have learned, as a list in which each part's name is
 * followed by the list of its values. Parts are found by name, so a job that adds or drops a
 * control keeps the rest. Old checkpoints are read for ever: a new layout needs a new name.
 */
final class SavedParts {
    private final List<Object> namesAndValues;

    SavedParts(List<?> namesAndValues) {
        this.namesAndValues = new ArrayList<>(namesAndValues);
    }

    void put(String name, Object... values) {
        namesAndValues.add(name);
        namesAndValues.add(new ArrayList<>(Arrays.asList(values)));
    }

    /** The values of a part, or null unless it is there and has exactly these types. */
    @Nullable List<?> get(String name, Class<?>... types) {
        for (int i = 0; i + 1 < namesAndValues.size(); i += 2) {
            if (name.equals(namesAndValues.get(i))) {
                return OwnGenerator.shaped(namesAndValues.get(i + 1), types);
            }
        }
        return null;
    }

    List<Object> asList() {
        return namesAndValues;
    }
}
