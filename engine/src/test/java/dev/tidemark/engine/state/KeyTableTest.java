package dev.tidemark.engine.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.tuple.Tuple2;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTableTest {

    @ParameterizedTest
    @ValueSource(ints = {3, 40, 5_000})
    void behavesLikeAMapOverKeysOfMixedTypes(int range) {
        Random random = new Random(range);
        KeyTable<Integer> table = new KeyTable<>();
        Map<Object, Integer> expected = new HashMap<>();
        int mostKeys = 0;
        for (int step = 0; step < 100_000; step++) {
            Object key = keyOf(random.nextInt(range) - 1, random.nextInt(5));
            assertThat(table.get(key)).isEqualTo(expected.get(key));
            if (!expected.containsKey(key)) {
                table.add(key, step);
                expected.put(key, step);
            } else if (random.nextBoolean()) {
                table.remove(table.find(key));
                expected.remove(key);
            }
            mostKeys = Math.max(mostKeys, expected.size());
        }
        assertThat(table.size()).isEqualTo(expected.size());
        assertThat(table.slotLimit()).as("slots are used again").isEqualTo(mostKeys);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 20, 1_000, 1 << 20})
    void keepsWholeNumbersHoweverCloseTheyLie(int spacing) {
        Random random = new Random(spacing);
        KeyTable<Void> table = new KeyTable<>();
        Map<Long, Integer> expected = new HashMap<>();
        for (int step = 0; step < 50_000; step++) {
            long key = (long) spacing * (random.nextInt(3_000) + step / 10 - 5);
            Integer slot = expected.get(key);
            assertThat(table.find(key)).isEqualTo(slot == null ? KeyTable.ABSENT : slot);
            assertThat(table.find((int) key)).isEqualTo(KeyTable.ABSENT);
            if (slot == null) {
                int added = random.nextBoolean() ? table.add(key, null) : table.addLong(key);
                expected.put(key, added);
            } else if (random.nextInt(4) == 0) {
                table.remove(expected.remove(key));
                assertThat(table.isUsed(slot)).isFalse();
            }
        }
        expected.forEach((key, slot) -> assertThat(table.key(slot)).isEqualTo(key));
    }

    /** Counts how often keys are compared, as their first part. */
    private static final class Counted {
        static int comparisons;

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Counted;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private record Pair(Counted counted, String text) {}

    private record Ordered(String text) implements Comparable<Ordered> {
        @Override
        public boolean equals(Object other) {
            Counted.comparisons++;
            return other instanceof Ordered ordered && text.equals(ordered.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public int compareTo(Ordered other) {
            return text.compareTo(other.text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"comparable", "tuple", "list", "record"})
    void keysWithOneHashCodeAreNotSearchedOneByOne(String form) {
        int count = 1 << 12;
        IntFunction<Object> keyOf =
                number -> {
                    String text = collidingText(number, 12);
                    return switch (form) {
                        case "comparable" -> new Ordered(text);
                        case "tuple" -> Tuple2.of(new Counted(), text);
                        case "list" -> List.of(new Counted(), text);
                        default -> new Pair(new Counted(), text);
                    };
                };
        assertThat(keyOf.apply(1)).hasSameHashCodeAs(keyOf.apply(2));
        KeyTable<Integer> table = new KeyTable<>();
        Counted.comparisons = 0;

        for (int number = 0; number < count; number++) {
            assertThat(table.get(keyOf.apply(number))).isNull();
            table.add(keyOf.apply(number), number);
        }
        for (int number = 0; number < count; number += 2) {
            table.remove(table.find(keyOf.apply(number)));
        }
        for (int number = 0; number < count; number++) {
            assertThat(table.get(keyOf.apply(number))).isEqualTo(number % 2 == 0 ? null : number);
        }

        assertThat(Counted.comparisons).isLessThan(200 * count);
    }

    private record AnyCase(String text) {
        @Override
        public boolean equals(Object other) {
            return other instanceof AnyCase any && text.equalsIgnoreCase(any.text);
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    @Test
    void collidingKeysKeepTheirOwnEquality() {
        KeyTable<Integer> table = new KeyTable<>();
        for (int number = 0; number < 100; number++) {
            table.add(new AnyCase("key" + number), number);
        }

        for (int number = 0; number < 100; number++) {
            assertThat(table.get(new AnyCase("KEY" + number))).isEqualTo(number);
        }
    }

    private static String collidingText(int number, int bits) {
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < bits; bit++) {
            text.append((number >> bit & 1) == 0 ? "Aa" : "BB");
        }
        return text.toString();
    }

    /** Unequal keys that share their number or hash code. */
    private static Object keyOf(int number, int form) {
        return switch (form) {
            case 0 -> Long.valueOf(number);
            case 1 -> Integer.valueOf(number);
            case 2 -> "Aa" + number;
            case 3 -> Long.valueOf((1L << 32) + number);
            default -> "BB" + number;
        };
    }
}
