package dev.tidemark.internal.flink.value;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The layouts that writer and reader both know, so that a value names its own with four bytes. The
 * number is a checksum of the description: it means the same in every version of a job.
 */
final class KnownClasses implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<Integer, String> descriptions = new TreeMap<>();

    static int numberOf(String description) {
        CRC32 checksum = new CRC32();
        checksum.update(description.getBytes(StandardCharsets.UTF_8));
        return (int) checksum.getValue();
    }

    void add(Class<?> type) {
        Layout layout = Layout.of(type);
        if (layout != null) {
            add(layout.description);
        }
    }

    /** Returns false if another description has the same number. */
    boolean add(String description) {
        descriptions.putIfAbsent(numberOf(description), description);
        return contains(description);
    }

    boolean contains(String description) {
        return description.equals(descriptions.get(numberOf(description)));
    }

    @Nullable String get(int number) {
        return descriptions.get(number);
    }

    Collection<String> all() {
        return descriptions.values();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownClasses that && descriptions.equals(that.descriptions);
    }

    @Override
    public int hashCode() {
        return descriptions.hashCode();
    }
}
