package dev.tidemark.cli.window;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.input.Reading;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the command knows of its job beyond the windows, and the checks before that resumes. */
final class Books {
    /** A source is noted as a setting whose name starts with this. */
    static final String SOURCE = "source ";

    final Reading reading;
    final AtomicLong results = new AtomicLong();

    /** The most values that a {@code distinct} has had in one window. */
    final AtomicLong mostDistinct = new AtomicLong();

    /** The options that give the state its meaning, by name. One that is not given is absent. */
    final Map<String, String> settings;

    private final boolean dropsState;
    private volatile @Nullable CommandException refusal;
    private volatile boolean resumed;

    Books(Reading reading, Map<String, String> settings, boolean dropsState) {
        this.reading = reading;
        this.settings = settings;
        this.dropsState = dropsState;
    }

    void resume(Map<String, String> savedSettings, Map<String, String> savedReading) {
        resumed = true;
        CommandException misfit = refusalOf(savedSettings, settings, dropsState);
        if (misfit != null) {
            refusal = misfit;
            throw misfit;
        }
        reading.restore(savedReading);
    }

    /** Null if the saved settings fit. */
    static @Nullable CommandException refusalOf(
            Map<String, String> saved, Map<String, String> settings, boolean dropsState) {
        Set<String> names = new LinkedHashSet<>(saved.keySet());
        names.addAll(settings.keySet());
        List<String> changes = new ArrayList<>();
        boolean lostSource = false;
        for (String name : names) {
            String before = saved.get(name);
            String now = settings.get(name);
            if (name.startsWith(SOURCE)) {
                if (now == null && !dropsState) {
                    changes.add("The " + name + " is no longer named.");
                    lostSource = true;
                }
            } else if (before == null || !before.equals(now)) {
                changes.add(name + " was " + shown(before) + ", and is now " + shown(now) + ".");
            }
        }
        if (!changes.isEmpty()) {
            return new CommandException(
                    "the saved state is that of another command.\n"
                            + String.join("\n", changes)
                            + "\nChange it back, or start afresh with an empty checkpoint"
                            + " directory."
                            + (lostSource
                                    ? "\nTo go on without a source, add --drop-state. Under"
                                            + " another name, it would be read again."
                                    : ""));
        }
        return null;
    }

    private static String shown(@Nullable String value) {
        return value == null ? "not given" : value.isEmpty() ? "given" : "'" + value + "'";
    }

    boolean hasResumed() {
        return resumed;
    }

    /**
     * Why the job was not allowed to resume. Other operators may have failed for the same cause.
     */
    @Nullable CommandException refusal() {
        return refusal;
    }
}
