package dev.tidemark.internal.flink.value;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/**
 * What a savepoint holds about a {@link ValueSerializer}: the layouts that its values name by
 * number. A later job adds them to its own, so no state has to be rewritten. Savepoints name this
 * class, which therefore cannot move.
 */
public final class ValueSnapshot implements TypeSerializerSnapshot<Object> {
    private static final int VERSION = 1;

    private final KnownClasses known;
    private final JobClasses classes;

    /** For Flink, which then calls {@link #readSnapshot}. */
    public ValueSnapshot() {
        this(new KnownClasses(), JobClasses.ofThisThread());
    }

    ValueSnapshot(KnownClasses known, JobClasses classes) {
        this.known = known;
        this.classes = classes;
    }

    @Override
    public int getCurrentVersion() {
        return VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
        out.writeInt(known.all().size());
        for (String description : known.all()) {
            out.writeUTF(description);
        }
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
        if (version != VERSION) {
            throw new IOException(
                    "The saved state has value format "
                            + version
                            + ", and this version of Tidemark reads format "
                            + VERSION
                            + ". Run the job with the version that saved it, or a later one.");
        }
        for (int left = in.readInt(); left > 0; left--) {
            known.add(in.readUTF());
        }
    }

    @Override
    public TypeSerializer<Object> restoreSerializer() {
        return new ValueSerializer(known, classes, Use.VALUES);
    }

    @Override
    public TypeSerializerSchemaCompatibility<Object> resolveSchemaCompatibility(
            TypeSerializerSnapshot<Object> saved) {
        if (!(saved instanceof ValueSnapshot earlier)) {
            return TypeSerializerSchemaCompatibility.incompatible();
        }
        KnownClasses both = new KnownClasses();
        earlier.known.all().forEach(both::add);
        // Of two layouts with one number the saved one keeps it, and the other is spelled out.
        known.all().forEach(both::add);
        return both.equals(known)
                ? TypeSerializerSchemaCompatibility.compatibleAsIs()
                : TypeSerializerSchemaCompatibility.compatibleWithReconfiguredSerializer(
                        new ValueSerializer(both, classes, Use.VALUES));
    }
}
