package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.StoredClasses;
import java.util.HashMap;
import java.util.Map;

/**
 * The names under which classes are written: Java's, but for those of our own that have another.
 */
final class StoredNames {
    private static final Map<String, String> STORED = new HashMap<>();
    private static final Map<String, String> ACTUAL = new HashMap<>();

    static {
        for (StoredClasses.Row row : StoredClasses.load()) {
            // A blank separates the words of a description.
            String stored = row.storedName().replace(' ', '-');
            STORED.put(row.className(), stored);
            ACTUAL.put(stored, row.className());
        }
    }

    private StoredNames() {}

    static String of(Class<?> type) {
        return STORED.getOrDefault(type.getName(), type.getName());
    }

    static Class<?> load(String stored, JobClasses classes) throws ClassNotFoundException {
        return classes.load(ACTUAL.getOrDefault(stored, stored));
    }
}
