package dev.tidemark.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.internal.flink.value.StableKey;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.tuple.Tuple2;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.WindowFunction;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Equal keys meet, in whichever JVM and however they were made. */
@ExtendWith(SharedCluster.class)
class KeysTest {
    record Shift(DayOfWeek day, String shop) {}

    record ByShop(DayOfWeek day, String shop) {
        @Override
        public boolean equals(Object other) {
            return other instanceof ByShop that && shop.equals(that.shop);
        }

        @Override
        public int hashCode() {
            return shop.hashCode();
        }
    }

    private final StreamExecutionEnvironment env =
            SharedCluster.onFlink(1).setStateBackend(new EmbeddedRocksDBStateBackend());

    @Test
    void anEnumInAKeyIsHashedByItsName() {
        DayOfWeek day = DayOfWeek.MONDAY;
        int name = "MONDAY".hashCode();

        assertThat(StableKey.wrap(new Shift(day, "a")).hashCode()).isEqualTo(31 * name + 'a');
        assertThat(StableKey.wrap(Tuple2.of(Optional.of(day), 1)).hashCode())
                .isEqualTo(31 * name + 1);
        assertThat(StableKey.wrap(Map.of(1, List.of(day))).hashCode()).isEqualTo(31 + name);
    }

    @Test
    void otherKeysKeepTheirOwnHash() {
        for (Object key :
                List.of("a", Tuple2.of(1, "a"), List.of(1), new ByShop(DayOfWeek.MONDAY, "a"))) {
            assertThat(StableKey.wrap(key)).isSameAs(key);
        }
    }

    @Test
    void functionsSeeTheirOwnKeyWhenItHoldsAnEnum() throws Exception {
        DataStream<String> shops =
                env.fromData("a", "b", "a", "b")
                        .keyBy(shop -> new Shift(DayOfWeek.MONDAY, shop))
                        .countWindow(2)
                        .apply(new ShopOfWindow())
                        .keyBy(shop -> new Shift(DayOfWeek.FRIDAY, shop))
                        .process(new KeyOfTimer());

        assertThat(Steps.all(shops)).containsExactlyInAnyOrder("FRIDAY a", "FRIDAY b");
    }

    @Test
    void equalContainersAreOneKeyInRocksDb() throws Exception {
        DataStream<Integer> sums =
                env.fromData(1, 2, 4, 8)
                        .keyBy(KeysTest::equalKey)
                        .countWindow(4)
                        .reduce(Integer::sum);

        assertThat(Steps.all(sums)).containsExactly(15);
    }

    /** "Aa" and "BB" have one hash code, so a hash table keeps them in order of arrival. */
    private static List<?> equalKey(int way) {
        return switch (way) {
            case 1 -> List.of(Set.of("Aa", "BB"), Map.of("a", 1));
            case 2 -> Arrays.asList(new HashSet<>(List.of("Aa", "BB")), Map.of("a", 1));
            case 4 -> List.of(new HashSet<>(List.of("BB", "Aa")), new HashMap<>(Map.of("a", 1)));
            default -> new ArrayList<>(equalKey(1));
        };
    }

    private static final class ShopOfWindow
            implements WindowFunction<String, String, Shift, GlobalWindow> {
        @Override
        public void apply(
                Shift key, GlobalWindow window, Iterable<String> shops, Collector<String> out) {
            out.collect(key.shop());
        }
    }

    private static final class KeyOfTimer extends KeyedProcessFunction<Shift, String, String> {
        @Override
        public void processElement(String shop, Context context, Collector<String> out) {
            context.timerService().registerEventTimeTimer(1);
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<String> out) {
            out.collect(context.getCurrentKey().day() + " " + context.getCurrentKey().shop());
        }
    }
}
