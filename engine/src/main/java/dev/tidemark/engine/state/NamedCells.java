package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The cells of named keyed state, and their sections of a checkpoint. A restored cell is here
 * before a function asks for it, and is saved again even if none ever does.
 */
final class NamedCells {

    private static final class Named {
        final SavableCell cell;
        StateFormat format;

        Named(SavableCell cell, StateFormat format) {
            this.cell = cell;
            this.format = format;
        }
    }

    private final KeyedCells cells;
    private final boolean perWindow;
    private final String sectionPrefix;
    private final Clock clock;
    private final Map<String, Named> byName = new LinkedHashMap<>();

    NamedCells(KeyedCells cells, boolean perWindow, Clock clock) {
        this.cells = cells;
        this.perWindow = perWindow;
        this.sectionPrefix = perWindow ? "window state:" : "keyed state:";
        this.clock = clock;
    }

    /** The cell of a state that is asked for the first time. */
    Cell claim(StateDescriptor<?, ?> descriptor) {
        StateFormat format = StateFormat.of(descriptor);
        Named named = named(descriptor.getName(), format);
        reformat(named, format);
        return named.cell;
    }

    private Named named(String name, StateFormat format) {
        Named named = byName.get(name);
        if (named == null) {
            named = new Named(perWindow ? cells.newWindowCell() : cells.newCell(), format);
            byName.put(name, named);
        } else if (named.format.kind() != format.kind()) {
            throw changedKind(name, named.format.kind() + " state", format.kind() + " state");
        }
        return named;
    }

    static RestoreException changedKind(String name, String former, String present) {
        return new RestoreException(
                "Cannot restore the state '"
                        + name
                        + "': it was "
                        + former
                        + " in the checkpoint, and is now "
                        + present
                        + ". Change it back, or give the state a new name to start it empty.");
    }

    private void reformat(Named named, StateFormat format) {
        StateFormat former = named.format;
        if (former.expires() != format.expires()) {
            long now = clock.absoluteTimeMillis();
            named.cell.replaceAll(held -> former.switchTo(format, held, now));
        }
        named.format = format;
    }

    void snapshot(Snapshot snapshot) throws Exception {
        for (Map.Entry<String, Named> entry : byName.entrySet()) {
            StateFormat format = entry.getValue().format;
            KeyedSection section =
                    new KeyedSection(snapshot, sectionPrefix + entry.getKey(), format::writeHeader);
            entry.getValue()
                    .cell
                    .save(
                            section,
                            (key, window, held) -> {
                                ValueOutput out = section.begin(key);
                                if (perWindow) {
                                    WindowFormat.write(window, out);
                                }
                                format.write(held, out);
                                section.end();
                            });
        }
    }

    void restore(KeyShare share) throws Exception {
        for (String section : share.restored().sectionNames()) {
            if (section.startsWith(sectionPrefix)) {
                for (int former : share.sources()) {
                    ValueInput in = share.restored().section(former, section);
                    if (in != null) {
                        restore(section.substring(sectionPrefix.length()), share, in);
                    }
                }
            }
        }
        cells.setKey(null);
    }

    private void restore(String name, KeyShare share, ValueInput section) throws Exception {
        StateFormat saved = StateFormat.readHeader(section);
        Named named = named(name, saved);
        // Subtasks differ if only some had asked for the state since its time to live was
        // switched. Going without one until it is asked for again can lose nothing.
        if (!saved.expires()) {
            reformat(named, saved);
        }
        boolean switches = saved.expires() != named.format.expires();
        long now = clock.absoluteTimeMillis();
        share.read(
                section,
                (key, in) -> {
                    cells.setKey(key);
                    if (perWindow) {
                        cells.setWindow(WindowFormat.read(in));
                    }
                    Object held = saved.read(in);
                    named.cell.set(switches ? saved.switchTo(named.format, held, now) : held);
                });
    }
}
