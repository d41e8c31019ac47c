package dev.tidemark.acceptance.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What users may rely on: classes or commands, each with its lines. As text, a name starts at the
 * margin and its lines are indented.
 */
final class Surface {
    /** Starts a line that existing code would have to satisfy, so that adding it is a break. */
    static final String DEMAND = "must ";

    private final Map<String, Set<String>> entries = new TreeMap<>();

    static Surface parse(String text) {
        Surface surface = new Surface();
        Set<String> lines = new TreeSet<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            if (line.startsWith(" ")) {
                lines.add(line.strip());
            } else {
                lines = surface.entry(line);
            }
        }
        return surface;
    }

    /** The lines of this name, to add to. */
    Set<String> entry(String name) {
        return entries.computeIfAbsent(name, unused -> new TreeSet<>());
    }

    /** What would stop working for those who relied on the promised surface. */
    List<String> breaksOf(Surface promised) {
        List<String> breaks = new ArrayList<>();
        promised.entries.forEach(
                (name, kept) -> {
                    Set<String> lines = entries.get(name);
                    if (lines == null) {
                        breaks.add(name + " is gone");
                        return;
                    }
                    kept.stream()
                            .filter(line -> !lines.contains(line))
                            .forEach(line -> breaks.add(name + " has lost: " + line));
                    lines.stream()
                            .filter(line -> line.startsWith(DEMAND) && !kept.contains(line))
                            .forEach(line -> breaks.add(name + " newly demands: " + line));
                });
        return breaks;
    }

    List<String> additionsTo(Surface promised) {
        List<String> additions = new ArrayList<>();
        entries.forEach(
                (name, lines) -> {
                    Set<String> kept = promised.entries.get(name);
                    if (kept == null) {
                        additions.add(name);
                    } else {
                        lines.stream()
                                .filter(line -> !kept.contains(line))
                                .forEach(line -> additions.add(name + ": " + line));
                    }
                });
        return additions;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        entries.forEach(
                (name, lines) -> {
                    text.append(name).append('\n');
                    lines.forEach(line -> text.append("  ").append(line).append('\n'));
                });
        return text.toString();
    }
}
