package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.SummaryStatistics;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JDK's atomic, optional and summarized numbers, each as a few parts. */
final class CounterTypes {
    private CounterTypes() {}

    @FunctionalInterface
    private interface Join {
        Object build(Object[] parts);
    }

    static @Nullable StoredType named(String name) {
        return switch (name) {
            case "java.util.concurrent.atomic.AtomicBoolean" ->
                    of(
                            AtomicBoolean.class,
                            flag -> List.of(flag.get()),
                            parts -> new AtomicBoolean((Boolean) parts[0]));
            case "java.util.concurrent.atomic.AtomicInteger" ->
                    of(
                            AtomicInteger.class,
                            number -> List.of(number.get()),
                            parts -> new AtomicInteger((Integer) parts[0]));
            case "java.util.concurrent.atomic.AtomicLong" ->
                    of(
                            AtomicLong.class,
                            number -> List.of(number.get()),
                            parts -> new AtomicLong((Long) parts[0]));
            case "java.util.concurrent.atomic.AtomicIntegerArray" ->
                    of(
                            AtomicIntegerArray.class,
                            numbers -> {
                                int[] plain = new int[numbers.length()];
                                Arrays.setAll(plain, numbers::get);
                                return List.of(plain);
                            },
                            parts -> new AtomicIntegerArray((int[]) parts[0]));
            case "java.util.concurrent.atomic.AtomicLongArray" ->
                    of(
                            AtomicLongArray.class,
                            numbers -> {
                                long[] plain = new long[numbers.length()];
                                Arrays.setAll(plain, numbers::get);
                                return List.of(plain);
                            },
                            parts -> new AtomicLongArray((long[]) parts[0]));
            case "java.util.concurrent.atomic.LongAdder" ->
                    of(
                            LongAdder.class,
                            adder -> List.of(adder.sum()),
                            parts -> {
                                LongAdder adder = new LongAdder();
                                adder.add((Long) parts[0]);
                                return adder;
                            });
            case "java.util.concurrent.atomic.DoubleAdder" ->
                    of(
                            DoubleAdder.class,
                            adder -> List.of(adder.sum()),
                            parts -> {
                                DoubleAdder adder = new DoubleAdder();
                                adder.add((Double) parts[0]);
                                return adder;
                            });
            case "java.util.OptionalInt" ->
                    of(
                            OptionalInt.class,
                            number -> number.stream().boxed().toList(),
                            parts ->
                                    parts.length == 0
                                            ? OptionalInt.empty()
                                            : OptionalInt.of((Integer) parts[0]));
            case "java.util.OptionalLong" ->
                    of(
                            OptionalLong.class,
                            number -> number.stream().boxed().toList(),
                            parts ->
                                    parts.length == 0
                                            ? OptionalLong.empty()
                                            : OptionalLong.of((Long) parts[0]));
            case "java.util.OptionalDouble" ->
                    of(
                            OptionalDouble.class,
                            number -> number.stream().boxed().toList(),
                            parts ->
                                    parts.length == 0
                                            ? OptionalDouble.empty()
                                            : OptionalDouble.of((Double) parts[0]));
            case "java.util.IntSummaryStatistics" ->
                    of(
                            IntSummaryStatistics.class,
                            all ->
                                    List.of(
                                            all.getCount(),
                                            all.getMin(),
                                            all.getMax(),
                                            all.getSum()),
                            parts ->
                                    new IntSummaryStatistics(
                                            (Long) parts[0],
                                            (Integer) parts[1],
                                            (Integer) parts[2],
                                            (Long) parts[3]));
            case "java.util.LongSummaryStatistics" ->
                    of(
                            LongSummaryStatistics.class,
                            all ->
                                    List.of(
                                            all.getCount(),
                                            all.getMin(),
                                            all.getMax(),
                                            all.getSum()),
                            parts ->
                                    new LongSummaryStatistics(
                                            (Long) parts[0],
                                            (Long) parts[1],
                                            (Long) parts[2],
                                            (Long) parts[3]));
            case "java.util.DoubleSummaryStatistics" ->
                    of(
                            DoubleSummaryStatistics.class,
                            all ->
                                    List.of(
                                            all.getCount(),
                                            all.getMin(),
                                            all.getMax(),
                                            all.getSum()),
                            parts ->
                                    SummaryStatistics.ofDoubles(
                                            (Long) parts[0],
                                            (Double) parts[1],
                                            (Double) parts[2],
                                            (Double) parts[3]));
            default -> null;
        };
    }

    @SuppressWarnings("NullAway") // No part of these is null.
    private static <T> StoredType of(Class<T> type, Function<T, List<?>> split, Join join) {
        return new PartsType(
                StoredType.JDK,
                type.getName(),
                value -> split.apply(type.cast(value)).toArray(),
                join::build);
    }
}
