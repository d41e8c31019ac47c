package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.copy.RecordCopier;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Flink's serializer for every record, key and state value: a length, and a self-describing value.
 * A value that cannot hold itself goes straight into Flink's buffer, with its length left unsaid.
 */
@SuppressWarnings("NullAway") // Records may be null, which Flink's signatures do not say.
final class ValueSerializer extends TypeSerializer<Object> {
    private static final long serialVersionUID = 1L;

    /** Shorter lengths take one byte. This one announces four more. */
    private static final int LONG_VALUE = 255;

    /** No value has this length, since each has a tag. */
    private static final int UNSAID = 0;

    private final KnownClasses known;
    private final JobClasses classes;
    private final Use use;
    private transient @Nullable ValueWriter writer;
    private transient @Nullable ValueReader reader;
    private transient @Nullable RecordCopier copier;

    ValueSerializer(KnownClasses known, JobClasses classes, Use use) {
        this.known = known;
        this.classes = classes;
        this.use = use;
    }

    @Override
    public void serialize(Object value, DataOutputView target) throws IOException {
        if (writer == null) {
            writer = new ValueWriter(known, classes, use);
        }
        // A key has one form only, because RocksDB finds its state by those bytes.
        if (use != Use.KEYS && writer.isShallow(value)) {
            target.writeByte(UNSAID);
            writer.writeTo(target, value);
        } else {
            DataOutputSerializer staged = writer.stage(value);
            writeLength(staged.length(), target);
            target.write(staged.getSharedBuffer(), 0, staged.length());
        }
    }

    @Override
    public Object deserialize(DataInputView source) throws IOException {
        readLength(source);
        return reader().readWhole(source);
    }

    private ValueReader reader() {
        if (reader == null) {
            reader = new ValueReader(known, classes);
        }
        return reader;
    }

    @Override
    public Object deserialize(Object reuse, DataInputView source) throws IOException {
        return deserialize(source);
    }

    @Override
    public void copy(DataInputView source, DataOutputView target) throws IOException {
        int length = readLength(source);
        if (length == UNSAID) {
            serialize(reader().readWhole(source), target);
        } else {
            byte[] bytes = new byte[length];
            source.readFully(bytes);
            writeLength(length, target);
            target.write(bytes);
        }
    }

    private static void writeLength(int length, DataOutputView target) throws IOException {
        target.writeByte(Math.min(length, LONG_VALUE));
        if (length >= LONG_VALUE) {
            target.writeInt(length);
        }
    }

    private static int readLength(DataInputView source) throws IOException {
        int length = source.readUnsignedByte();
        return length < LONG_VALUE ? length : source.readInt();
    }

    @Override
    public Object copy(Object value) {
        if (copier == null) {
            copier = new RecordCopier();
        }
        return use == Use.PASSING ? value : copier.copy(value);
    }

    @Override
    public Object copy(Object value, Object reuse) {
        return copy(value);
    }

    @Override
    public boolean isImmutableType() {
        return false;
    }

    @Override
    public TypeSerializer<Object> duplicate() {
        return new ValueSerializer(known, classes, use);
    }

    @Override
    public Object createInstance() {
        return null;
    }

    @Override
    public int getLength() {
        return -1;
    }

    @Override
    public TypeSerializerSnapshot<Object> snapshotConfiguration() {
        return new ValueSnapshot(known, classes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueSerializer that && known.equals(that.known);
    }

    @Override
    public int hashCode() {
        return known.hashCode();
    }
}
