package dev.tidemark.internal.flink.value;

import dev.tidemark.tuple.Tuple;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
    private final List<StoredLayout> numbered = new ArrayList<>();
    private final List<Described> described = new ArrayList<>();

    ValueReader(KnownClasses known, JobClasses classes) {
        this.known = known;
        this.classes = classes;
        this.others = new OtherValues(classes);
    }

    @Nullable Object fromBytes(byte[] value) throws IOException {
        bytes.array = value;
        return readWhole();
    }

    /** Reads the value at the start of {@link #bytes}. */
    @Nullable Object readWhole() throws IOException {
        bytes.position = 0;
        try {
            return read();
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
        int tag = bytes.readByte();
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

    @Nullable Object readField(char kind) throws IOException, ReflectiveOperationException {
        return switch (kind) {
            case 'Z' -> bytes.readByte() != 0;
            case 'B' -> (byte) bytes.readLong();
            case 'S' -> (short) bytes.readLong();
            case 'C' -> (char) bytes.readLong();
            case 'I' -> (int) bytes.readLong();
            case 'J' -> bytes.readLong();
            case 'F' -> Float.intBitsToFloat((int) bytes.readFixed(Integer.BYTES));
            case 'D' -> bytes.readDouble();
            default -> read();
        };
    }

    @SuppressWarnings("NullAway") // A tuple may hold null.
    private Tuple readTuple() throws IOException, ReflectiveOperationException {
        Tuple tuple = Tuple.newInstance(bytes.readByte());
        for (int i = 0; i < tuple.getArity(); i++) {
            tuple.setField(read(), i);
        }
        return tuple;
    }

    private StoredLayout knownLayout() throws ClassNotFoundException {
        int number = (int) bytes.readFixed(Integer.BYTES);
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == number) {
                return numbered.get(i);
            }
        }
        String description =
                Objects.requireNonNull(known.get(number), "its class is not described");
        StoredLayout layout = new StoredLayout(description, classes);
        numbered.add(layout);
        numbers = Arrays.copyOf(numbers, numbers.length + 1);
        numbers[numbers.length - 1] = number;
        return layout;
    }

    private StoredLayout describedLayout() throws ClassNotFoundException {
        int length = bytes.readCount();
        int start = bytes.position;
        bytes.position += length;
        for (int i = 0; i < described.size(); i++) {
            byte[] seen = described.get(i).description();
            if (Arrays.equals(seen, 0, seen.length, bytes.array, start, start + length)) {
                return described.get(i).layout();
            }
        }
        byte[] description = Arrays.copyOfRange(bytes.array, start, start + length);
        StoredLayout layout =
                new StoredLayout(new String(description, StandardCharsets.UTF_8), classes);
        described.add(new Described(description, layout));
        return layout;
    }
}
