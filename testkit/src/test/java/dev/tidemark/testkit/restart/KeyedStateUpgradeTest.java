package dev.tidemark.testkit.restart;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.state.MapState;
import dev.tidemark.state.MapStateDescriptor;
import dev.tidemark.state.StateDescriptor;
import dev.tidemark.state.StateTtlConfig;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.testkit.fixture.Event;
import dev.tidemark.testkit.fixture.Pipeline;
import dev.tidemark.testkit.fixture.Scripted;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class KeyedStateUpgradeTest {
    private static final long FOR_EVER = 0;

    @AutoClose private final Versions versions = new Versions();

    private Versions deploy(Scripted.Action action) {
        return versions.deploy(keyed -> keyed.process(new Scripted(action)).uid("function"));
    }

    /** Shows a value, a list and a map, and then adds a time that is above 0 to each. */
    private Versions deployKeeping(long lifeMillis) {
        return deploy(
                call -> {
                    var runtime = call.runtime();
                    ValueState<Long> value =
                            runtime.getState(
                                    living(
                                            new ValueStateDescriptor<>("value", Long.class),
                                            lifeMillis));
                    ListState<Long> list =
                            runtime.getListState(
                                    living(
                                            new ListStateDescriptor<>("list", Long.class),
                                            lifeMillis));
                    MapState<Long, String> map =
                            runtime.getMapState(
                                    living(
                                            new MapStateDescriptor<>(
                                                    "map", Long.class, String.class),
                                            lifeMillis));
                    if (call.time() == 0) {
                        call.emit(value.value() + " " + list.get() + " " + map.entries());
                    } else {
                        value.update(call.time());
                        list.add(call.time());
                        map.put(call.time(), null);
                    }
                });
    }

    private static <D extends StateDescriptor<?, ?>> D living(D descriptor, long lifeMillis) {
        if (lifeMillis != FOR_EVER) {
            descriptor.enableTimeToLive(StateTtlConfig.newBuilder(ofMillis(lifeMillis)).build());
        }
        return descriptor;
    }

    private String shownAt(long clock) {
        versions.job().advanceClockTo(clock);
        return versions.push(0).take().get(0);
    }

    @Test
    void stateThatAVersionNeverAsksForIsThereForTheNext() {
        deployKeeping(100).push(1);
        deploy(call -> {}).push(2).job().restartAtParallelism(3);
        deployKeeping(100);

        assertThat(shownAt(99)).isEqualTo("1 [1] [1=null]");
        assertThat(shownAt(100)).isEqualTo("null [] []");
    }

    @Test
    void aTimeToLiveThatIsSwitchedOnBeginsThen() {
        deployKeeping(FOR_EVER).push(1).job().advanceClockTo(500);
        deployKeeping(100);

        assertThat(shownAt(500)).isEqualTo("1 [1] [1=null]");
        assertThat(shownAt(599)).isEqualTo("1 [1] [1=null]");
        assertThat(shownAt(600)).isEqualTo("null [] []");
    }

    @Test
    void switchingATimeToLiveOffBringsNothingExpiredBack() {
        deployKeeping(100).push(1).job().advanceClockTo(60);
        versions.push(2).job().advanceClockTo(120);
        deployKeeping(FOR_EVER);

        assertThat(shownAt(120)).isEqualTo("2 [2] [2=null]");
        assertThat(shownAt(9_000)).isEqualTo("2 [2] [2=null]");
    }

    @Test
    void subtasksThatHaveAndHaveNotSeenTheSwitchAreBroughtTogether() {
        deployKeeping(FOR_EVER);
        List<String> keys = List.of("a", "b", "c", "d", "e", "f");
        keys.forEach(key -> versions.push(key, 1));
        deployKeeping(100).job().restartAtParallelism(4);
        versions.push("c", 0).take();

        versions.job().restartAtParallelism(1);

        keys.forEach(key -> versions.push(key, 0));
        assertThat(versions.take()).hasSameSizeAs(keys).containsOnly("1 [1] [1=null]");
    }

    @Test
    void stateOfAnotherKindIsRefusedByName() {
        deployKeeping(FOR_EVER).push(1);
        deploy(call -> call.runtime().getListState(new ListStateDescriptor<>("value", Long.class)));

        assertThatThrownBy(() -> versions.push(2))
                .hasMessageContaining(
                        "'value': it was VALUE state in the checkpoint, and is now LIST");
    }

    @Test
    void aMapThatHasShrunkKeepsItsOrder() {
        deploy(
                call -> {
                    MapState<Long, Long> map =
                            call.runtime()
                                    .getMapState(
                                            new MapStateDescriptor<>(
                                                    "map", Long.class, Long.class));
                    for (long key = 0; key < call.time(); key++) {
                        map.put(key, key);
                    }
                    for (long key = 0; key < call.time(); key++) {
                        if (key != 3 && key != 17 && key != 32) {
                            map.remove(key);
                        }
                    }
                    call.emit(map.keys());
                });

        versions.push(40).job().restart();

        assertThat(versions.push(0).take()).containsExactly("[3, 17, 32]", "[3, 17, 32]");
    }

    @Test
    void aProcessingTimeTimerThatFellDueWhileTheJobWasDownFiresAtOnce() {
        deploy(call -> call.timers().registerProcessingTimeTimer(call.time())).push(70, 200);

        deploy(call -> {}).job().startClockAt(100);

        assertThat(versions.take()).containsExactly("a 70");
    }

    @Test
    void otherJoinBoundsAreRefused() {
        versions.deploy(keyed -> Pipeline.INTERVAL_JOIN.on(keyed, 10, 5)).push(1);
        versions.deploy(keyed -> Pipeline.INTERVAL_JOIN.on(keyed, 20, 5));

        assertThatThrownBy(versions::take).hasMessageContaining("was from -5 ms to 10 ms");
    }

    /** Like an enum, it has another hash code in each run. */
    private record Shifting(String name) {
        static final AtomicInteger SALT = new AtomicInteger();

        @Override
        public boolean equals(Object other) {
            return other instanceof Shifting key && key.name.equals(name);
        }

        @Override
        public int hashCode() {
            return name.hashCode() + SALT.get();
        }
    }

    @Test
    void aKeyWhoseHashCodeHasChangedFindsItsState() {
        List<String> keys = List.of("a", "b", "c", "d", "e", "f");
        for (int run = 1; run <= 3; run++) {
            versions.deploy(
                    keyed ->
                            keyed.keyBy(event -> new Shifting(event.key()))
                                    .reduce((sum, next) -> new Event("", sum.time() + next.time()))
                                    .setParallelism(3)
                                    .map(sum -> "" + sum.time()));
            Shifting.SALT.set(1_000 * run);
            keys.forEach(key -> versions.push(key, 1));
        }

        assertThat(versions.take()).hasSameSizeAs(keys).containsOnly("3");
    }
}
