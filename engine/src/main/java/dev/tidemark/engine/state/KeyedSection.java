package dev.tidemark.engine.state;

import dev.tidemark.engine.checkpoint.Snapshot;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.tuple.Tuple;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a section whose entries each belong to a key, for a {@link KeyShare} to read. An entry is
 * the key and a block, which other subtasks skip. The section is begun with its first entry.
 */
public final class KeyedSection {
    /** The setting that is there if some key's hash code may differ in another JVM. */
    static final String UNSTABLE_HASHES = "key hashes may vary";

    private final Snapshot snapshot;
    private final String name;
    private final Consumer<ValueOutput> header;
    private @Nullable ValueOutput output;
    private boolean hashesAreStable = true;

    public KeyedSection(Snapshot snapshot, String name) {
        this(snapshot, name, out -> {});
    }

    KeyedSection(Snapshot snapshot, String name, Consumer<ValueOutput> header) {
        this.snapshot = snapshot;
        this.name = name;
        this.header = header;
    }

    /** Begins an entry, and returns where its contents go. */
    public ValueOutput begin(Object key) {
        if (hashesAreStable && !hasStableHash(key)) {
            hashesAreStable = false;
            snapshot.setting(UNSTABLE_HASHES, "true");
        }
        ValueOutput out = output();
        out.writeValue(key);
        out.beginBlock();
        return out;
    }

    public void end() {
        output().endBlock();
    }

    Snapshot snapshot() {
        return snapshot;
    }

    long size() {
        return output == null ? 0 : output.size();
    }

    private ValueOutput output() {
        ValueOutput out = output;
        if (out == null) {
            out = snapshot.section(name);
            header.accept(out);
            output = out;
        }
        return out;
    }

    private static boolean hasStableHash(@Nullable Object key) {
        if (key instanceof Long || key instanceof String || key instanceof Integer) {
            return true;
        }
        // A job's own subclass of a tuple may have any hash code.
        if (key instanceof Tuple tuple
                && tuple.getClass().getPackageName().equals(Tuple.class.getPackageName())) {
            for (int field = 0; field < tuple.getArity(); field++) {
                if (!hasStableHash(tuple.getField(field))) {
                    return false;
                }
            }
            return true;
        }
        return false;
    }
}
