package dev.tidemark.source.legacy;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.internal.source.InterleavedNumbers;
import dev.tidemark.internal.source.Range;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record of each number of a range, which the subtasks take in turn. After a restart it
 * goes on where the checkpoint was taken, at any parallelism.
 *
 * @param <T> the type of the records
 */
public abstract class SequenceGenerator<T> implements DataGenerator<T> {

    private static final long serialVersionUID = 1L;

    /** Holds the next number, which {@code next()} must remove. {@link #hasNext} refills it. */
    @SuppressWarnings("NullAway.Init") // Subclasses use it only after open.
    protected transient Deque<Long> valuesToEmit;

    private final Range numbers;
    private transient @Nullable InterleavedNumbers share;

    /** Both ends are included. */
    public SequenceGenerator(long start, long end) {
        this.numbers = new Range(start, end);
    }

    @Override
    public void open(
            String name, FunctionInitializationContext context, RuntimeContext runtimeContext)
            throws Exception {
        share = new InterleavedNumbers(numbers, name + "-lanes", context, runtimeContext);
        valuesToEmit = new ArrayDeque<>();
        if (share.hasNext()) {
            valuesToEmit.add(share.peek());
        }
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        refill();
        Objects.requireNonNull(share).save();
    }

    @Override
    public boolean hasNext() {
        refill();
        return !valuesToEmit.isEmpty();
    }

    private void refill() {
        InterleavedNumbers own = Objects.requireNonNull(share);
        if (valuesToEmit.isEmpty() && own.hasNext()) {
            own.advance();
            if (own.hasNext()) {
                valuesToEmit.add(own.peek());
            }
        }
    }

    /** The numbers as longs. */
    public static SequenceGenerator<Long> longGenerator(long start, long end) {
        return new Converted<>(start, end, number -> number);
    }

    /** The numbers as integers. */
    public static SequenceGenerator<Integer> intGenerator(int start, int end) {
        return new Converted<>(start, end, number -> (int) number);
    }

    /** The numbers as shorts. */
    public static SequenceGenerator<Short> shortGenerator(short start, short end) {
        return new Converted<>(start, end, number -> (short) number);
    }

    /** The numbers as bytes. */
    public static SequenceGenerator<Byte> byteGenerator(byte start, byte end) {
        return new Converted<>(start, end, number -> (byte) number);
    }

    /** The whole numbers as floats. */
    public static SequenceGenerator<Float> floatGenerator(short start, short end) {
        return new Converted<>(start, end, number -> (float) number);
    }

    /** The whole numbers as doubles. */
    public static SequenceGenerator<Double> doubleGenerator(int start, int end) {
        return new Converted<>(start, end, number -> (double) number);
    }

    /** The whole numbers, rounded to a precision and given a scale. */
    public static SequenceGenerator<BigDecimal> bigDecimalGenerator(
            int start, int end, int precision, int scale) {
        return new Converted<>(
                start,
                end,
                number ->
                        new BigDecimal(number, new MathContext(precision))
                                .setScale(scale, RoundingMode.DOWN));
    }

    /** The numbers as text. */
    public static SequenceGenerator<String> stringGenerator(long start, long end) {
        return new Converted<>(start, end, Long::toString);
    }

    private interface Conversion<T> extends Serializable {
        T of(long number);
    }

    private static final class Converted<T> extends SequenceGenerator<T> {
        private static final long serialVersionUID = 1L;

        private final Conversion<T> conversion;

        Converted(long start, long end, Conversion<T> conversion) {
            super(start, end);
            this.conversion = conversion;
        }

        @Override
        public T next() {
            super.refill();
            return conversion.of(valuesToEmit.remove());
        }
    }
}
