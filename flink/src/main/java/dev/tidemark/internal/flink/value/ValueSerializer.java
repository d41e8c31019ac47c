package dev.tidemark.internal.flink.value;

import dev.tidemark.internal.copy.RecordCopier;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Flink's serializer for every record, key and state value: a length, and a self-describing value.
 */
@SuppressWarnings("NullAway") // Records may be null, which Flink's signatures do not say.
final class ValueSerializer extends TypeSerializer<Object> {
    private static final long serialVersionUID = 1L;

    /** Shorter lengths take one byte. This one announces four more. */
    private static final int LONG_VALUE = 255;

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
        writer.writeWhole(value);
        writeLength(writer.bytes.size, target);
        target.write(writer.bytes.array, 0, writer.bytes.size);
    }

    @Override
    public Object deserialize(DataInputView source) throws IOException {
        fetch(source);
        return reader.readWhole();
    }

    /** Puts the next value's bytes into the reader, and returns their number. */
    private int fetch(DataInputView source) throws IOException {
        if (reader == null) {
            reader = new ValueReader(known, classes);
        }
        int length = readLength(source);
        if (reader.bytes.array.length < length) {
            reader.bytes.array = new byte[Math.max(length, 2 * reader.bytes.array.length)];
        }
        source.readFully(reader.bytes.array, 0, length);
        return length;
    }

    @Override
    public Object deserialize(Object reuse, DataInputView source) throws IOException {
        return deserialize(source);
    }

    @Override
    public void copy(DataInputView source, DataOutputView target) throws IOException {
        int length = fetch(source);
        writeLength(length, target);
        target.write(reader.bytes.array, 0, length);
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
