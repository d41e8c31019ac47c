package dev.tidemark.internal.flink.value;

import dev.tidemark.tuple.Tuple;
import java.io.DataInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link ValueWriter} wrote. One thread at a time may use it. */
final class ValueReader {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Described(byte[] description, StoredLayout layout) {}

    final ByteInput bytes = new ByteInput();

    private final KnownClasses known;
    private final JobClasses classes;
    private final OtherValues others;

    // A stream has few classes, so comparing finds one sooner than hashing would.
    private int[] numbers = {};
    private StoredLayout[] numbered = {};
    private final List<Described> described = new ArrayList<>();

    ValueReader(KnownClasses known, JobClasses classes) {
        this.known = known;
        this.classes = classes;
        this.others = new OtherValues(classes);
    }

    @Nullable Object fromBytes(byte[] value) throws IOException {
        return readWhole(new DataInputDeserializer(value));
    }

    @Nullable Object readWhole(DataInput source) throws IOException {
        if (bytes.source != source) {
            bytes.source = source;
        }
        try {
            int tag = bytes.readByte();
            return tag == Tag.KNOWN ? knownLayout().read(this) : read(tag);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException(
                    "Cannot read a value: "
                            + e
                            + ". If it was saved by an earlier version of the job, change its class"
                            + " back, or give the operator a new uid to start it empty.",
                    e);
        }
    }

    @Nullable Object read() throws IOException, ReflectiveOperationException {
        return read(bytes.readByte());
    }

    private @Nullable Object read(int tag) throws IOException, ReflectiveOperationException {
        return switch (tag) {
            case Tag.NULL -> null;
            case Tag.STRING -> bytes.readString();
            case Tag.LONG -> bytes.readLong();
            case Tag.INT -> (int) bytes.readLong();
            case Tag.DOUBLE -> bytes.readDouble();
            case Tag.TUPLE -> readTuple();
            case Tag.KNOWN -> knownLayout().read(this);
            case Tag.DESCRIBED -> describedLayout().read(this);
            case Tag.STABLE_KEY -> StableKey.wrap(Objects.requireNonNull(read()));
            case Tag.KRYO -> others.read(bytes);
            default -> JdkForms.ALL.get(tag - Tag.FIRST_JDK_FORM).read().read(this);
        };
    }

    // FieldHandles finds these by name.

    boolean readBoolean() throws IOException {
        return bytes.readByte() != 0;
    }

    byte readByte() throws IOException {
        return (byte) bytes.readLong();
    }

    short readShort() throws IOException {
        return (short) bytes.readLong();
    }

    char readChar() throws IOException {
        return (char) bytes.readLong();
    }

    int readInt() throws IOException {
        return (int) bytes.readLong();
    }

    long readLong() throws IOException {
        return bytes.readLong();
    }

    float readFloat() throws IOException {
        return Float.intBitsToFloat(bytes.readFixedInt());
    }

    double readDouble() throws IOException {
        return bytes.readDouble();
    }

    @SuppressWarnings("NullAway") // A tuple may hold null.
    private Tuple readTuple() throws IOException, ReflectiveOperationException {
        Tuple tuple = Tuple.newInstance(bytes.readByte());
        for (int i = 0; i < tuple.getArity(); i++) {
            tuple.setField(read(), i);
        }
        return tuple;
    }

    private StoredLayout knownLayout() throws IOException, ReflectiveOperationException {
        int number = bytes.readFixedInt();
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == number) {
                return numbered[i];
            }
        }
        return addKnown(number);
    }

    private StoredLayout addKnown(int number) throws ReflectiveOperationException {
        String description =
                Objects.requireNonNull(known.get(number), "its class is not described");
        StoredLayout layout = StoredLayout.of(description, classes);
        numbered = Arrays.copyOf(numbered, numbered.length + 1);
        numbered[numbered.length - 1] = layout;
        numbers = Arrays.copyOf(numbers, numbers.length + 1);
        numbers[numbers.length - 1] = number;
        return layout;
    }

    private StoredLayout describedLayout() throws IOException, ReflectiveOperationException {
        int length = bytes.readCount();
        byte[] run = bytes.readRun(length);
        for (int i = 0; i < described.size(); i++) {
            byte[] seen = described.get(i).description();
            if (Arrays.equals(seen, 0, seen.length, run, 0, length)) {
                return described.get(i).layout();
            }
        }
        byte[] description = Arrays.copyOf(run, length);
        StoredLayout layout =
                StoredLayout.of(new String(description, StandardCharsets.UTF_8), classes);
        described.add(new Described(description, layout));
        return layout;
    }
}
