package dev.tidemark.source.legacy;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.function.RuntimeContext;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes random values without end. They differ from run to run, and so after a restart.
 *
 * @param <T> the type of the values
 */
public abstract class RandomGenerator<T> implements DataGenerator<T> {

    private static final long serialVersionUID = 1L;

    /** The share of values that are null. */
    protected float nullRate;

    /** Whether a text has any length from 1 to the given one. */
    protected boolean varLen;

    /** Creates a generator. */
    public RandomGenerator() {}

    @Override
    public void open(
            String name, FunctionInitializationContext context, RuntimeContext runtimeContext)
            throws Exception {}

    @Override
    public boolean hasNext() {
        return true;
    }

    /** Makes this share of the values null, which suits a field but not a whole record. */
    public RandomGenerator<T> withNullRate(float nullRate) {
        this.nullRate = nullRate;
        return this;
    }

    /** Lets the length of a text vary. */
    public RandomGenerator<T> withVarLen(boolean varLen) {
        this.varLen = varLen;
        return this;
    }

    /** Values from {@code min} to {@code max}, both included. */
    public static RandomGenerator<Long> longGenerator(long min, long max) {
        return new Drawn<>(List.of(), varies -> between(min, max));
    }

    /** Values from {@code min} to {@code max}, both included. */
    public static RandomGenerator<Integer> intGenerator(int min, int max) {
        return new Drawn<>(List.of(), varies -> (int) between(min, max));
    }

    /** Values from {@code min} to {@code max}, both included. */
    public static RandomGenerator<Short> shortGenerator(short min, short max) {
        return new Drawn<>(List.of(), varies -> (short) between(min, max));
    }

    /** Values from {@code min} to {@code max}, both included. */
    public static RandomGenerator<Byte> byteGenerator(byte min, byte max) {
        return new Drawn<>(List.of(), varies -> (byte) between(min, max));
    }

    /** Values between {@code min} and {@code max}. */
    public static RandomGenerator<Float> floatGenerator(float min, float max) {
        return new Drawn<>(List.of(), varies -> (float) weighted(min, max));
    }

    /** Values between {@code min} and {@code max}. */
    public static RandomGenerator<Double> doubleGenerator(double min, double max) {
        return new Drawn<>(List.of(), varies -> weighted(min, max));
    }

    /** True and false, equally often. */
    public static RandomGenerator<Boolean> booleanGenerator() {
        return new Drawn<>(List.of(), varies -> between(0, 1) == 1);
    }

    /** Texts of so many hexadecimal digits. */
    public static RandomGenerator<String> stringGenerator(int len) {
        return new Drawn<>(List.of(), varies -> hexDigits(varies ? (int) between(1, len) : len));
    }

    /** Arrays of so many values. Their class is {@code Object[]}. */
    public static <T> RandomGenerator<T[]> arrayGenerator(DataGenerator<T> generator, int len) {
        return new Drawn<>(List.of(generator), varies -> arrayOf(generator, len));
    }

    /** Maps of so many entries, or fewer where a key repeats. */
    public static <K, V> RandomGenerator<Map<K, V>> mapGenerator(
            DataGenerator<K> key, DataGenerator<V> value, int size) {
        return new Drawn<>(
                List.of(key, value),
                varies -> {
                    Map<K, V> map = new HashMap<>();
                    for (int i = 0; i < size; i++) {
                        map.put(key.next(), value.next());
                    }
                    return map;
                });
    }

    private static long between(long min, long max) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (max < Long.MAX_VALUE) {
            return random.nextLong(min, max + 1);
        }
        return min == Long.MIN_VALUE ? random.nextLong() : random.nextLong(min - 1, max) + 1;
    }

    /** Never subtracts the bounds, whose distance may not fit a double. */
    private static double weighted(double min, double max) {
        double weight = ThreadLocalRandom.current().nextDouble();
        return weight * max + (1 - weight) * min;
    }

    private static String hexDigits(int length) {
        char[] digits = new char[length];
        for (int i = 0; i < length; i++) {
            digits[i] = Character.forDigit((int) between(0, 15), 16);
        }
        return new String(digits);
    }

    @SuppressWarnings("unchecked") // The class of the elements is not known.
    private static <T> T[] arrayOf(DataGenerator<T> generator, int length) {
        Object[] array = new Object[length];
        for (int i = 0; i < length; i++) {
            array[i] = generator.next();
        }
        return (T[]) array;
    }

    private interface Draw<T> extends Serializable {
        T next(boolean lengthVaries);
    }

    private static final class Drawn<T> extends RandomGenerator<T> {
        private static final long serialVersionUID = 1L;

        private final List<DataGenerator<?>> parts;
        private final Draw<T> draw;

        Drawn(List<DataGenerator<?>> parts, Draw<T> draw) {
            this.parts = parts;
            this.draw = draw;
        }

        @Override
        public void open(
                String name, FunctionInitializationContext context, RuntimeContext runtimeContext)
                throws Exception {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).open(name + "-" + i, context, runtimeContext);
            }
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) throws Exception {
            for (DataGenerator<?> part : parts) {
                part.snapshotState(context);
            }
        }

        @Override
        public @Nullable T next() {
            return ThreadLocalRandom.current().nextFloat() < nullRate ? null : draw.next(varLen);
        }
    }
}
