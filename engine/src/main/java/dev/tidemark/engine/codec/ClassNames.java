package dev.tidemark.engine.codec;

import dev.tidemark.internal.StoredClasses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names under which classes are stored: Java's, but for those of our own that have another. */
final class ClassNames {
    private static final Map<String, StoredClasses.Row> BY_CLASS_NAME = new HashMap<>();
    private static final Map<String, String> CLASS_NAMES = new HashMap<>();
    private static final int MAX_DIMENSIONS = 255;

    static {
        for (StoredClasses.Row row : StoredClasses.load()) {
            BY_CLASS_NAME.put(row.className(), row);
            CLASS_NAMES.put(row.storedName(), row.className());
        }
    }

    private ClassNames() {}

    static String of(Class<?> type) {
        return type.isArray() ? of(type.getComponentType()) + "[]" : of(type.getName());
    }

    static String of(String className) {
        StoredClasses.Row row = BY_CLASS_NAME.get(className);
        return row == null ? className : row.storedName();
    }

    /** The fields that one of our own classes must have, or null for any other class. */
    static @Nullable List<String> promisedFields(Class<?> type) {
        StoredClasses.Row row = BY_CLASS_NAME.get(type.getName());
        return row == null ? null : row.fields();
    }

    static Class<?> load(String storedName, ClassLoader classLoader) throws Misfit {
        String name = storedName;
        int dimensions = 0;
        for (; name.endsWith("[]") && dimensions < MAX_DIMENSIONS; dimensions++) {
            name = name.substring(0, name.length() - 2);
        }
        Primitive primitive = Primitive.named(name);
        Class<?> type =
                primitive != null
                        ? primitive.type
                        : find(CLASS_NAMES.getOrDefault(name, name), classLoader);
        for (; dimensions > 0; dimensions--) {
            type = type.arrayType();
        }
        return type;
    }

    private static Class<?> find(String name, ClassLoader classLoader) throws Misfit {
        try {
            return Class.forName(name, false, classLoader);
        } catch (ClassNotFoundException notInTheJob) {
            try {
                return Class.forName(name, false, ClassNames.class.getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new Misfit(
                        "the job no longer has the class "
                                + name
                                + ". Put it back under that name"
                                + Misfit.OR_START_EMPTY);
            }
        }
    }
}
