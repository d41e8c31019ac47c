package dev.tidemark.format.internal.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The wanted columns as steps into a JSON object. Any dot may be a step or part of a name, so
 * {@code a.b} is found both in {@code {"a.b": 1}} and in {@code {"a": {"b": 1}}}.
 */
final class JsonPaths {
    private final Map<String, JsonPaths> steps = new HashMap<>();
    private final Map<String, JsonPaths> stepsInAnyCase =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The {@link #bitOf bit} of each step, which rules most other names out at once. */
    private long bits;

    /** The wanted columns whose path ends here. */
    final List<Integer> columns = new ArrayList<>();

    static JsonPaths of(List<String> wanted) {
        JsonPaths root = new JsonPaths();
        Map<String, JsonPaths> byPrefix = new HashMap<>();
        for (int column = 0; column < wanted.size(); column++) {
            String path = wanted.get(column);
            JsonPaths node = root;
            Map<Integer, JsonPaths> earlierByStart = new HashMap<>(Map.of(0, root));
            for (int end = 0; end <= path.length(); end++) {
                if (end == path.length() || path.charAt(end) == '.') {
                    node = byPrefix.computeIfAbsent(path.substring(0, end), p -> new JsonPaths());
                    for (Map.Entry<Integer, JsonPaths> earlier : earlierByStart.entrySet()) {
                        earlier.getValue().addStep(path.substring(earlier.getKey(), end), node);
                    }
                    earlierByStart.put(end + 1, node);
                }
            }
            node.columns.add(column);
        }
        return root;
    }

    private void addStep(String name, JsonPaths next) {
        steps.put(name, next);
        stepsInAnyCase.putIfAbsent(name, next);
        bits |= bitOf(name);
    }

    /** Where a field's name or an array's index leads, or null if to nothing wanted. */
    @Nullable JsonPaths step(String name) {
        return steps.get(name);
    }

    /** The same for a name in another letter case, or with blanks around it. */
    @Nullable JsonPaths looseStep(String name) {
        String trimmed = name.trim();
        return (bits & bitOf(trimmed)) == 0 ? null : stepsInAnyCase.get(trimmed);
    }

    /** One of 64, by the length and the first letter in either case. */
    private static long bitOf(String name) {
        char first = name.isEmpty() ? 0 : name.charAt(0);
        return 1L << (7 * name.length() + (first < 0x80 ? first | 0x20 : 0));
    }

    boolean hasSteps() {
        return !steps.isEmpty();
    }
}
