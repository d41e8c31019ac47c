package dev.tidemark.testkit;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a test declares about its job. A name is checked as soon as the plan is known. */
final class Setup {

    private final Map<String, ScriptedSource<?>> inputs = new LinkedHashMap<>();
    private final Set<String> kept = new HashSet<>();
    private final Set<String> sinksRead = new HashSet<>();
    private final List<Consumer<Outline>> checks = new ArrayList<>();
    private @Nullable Outline outline;
    private long startMillis;
    private boolean ticksOnly;
    private boolean restartsAfterEveryStep;
    private @Nullable Checkpoint resumesFrom;
    private int parallelism;

    void adopt(Plan plan) {
        outline = new Outline(plan);
    }

    boolean hasPlan() {
        return outline != null;
    }

    /** The plan, once all that was declared has been checked against it. */
    Outline checkedOutline() {
        Outline known = Objects.requireNonNull(outline);
        checks.forEach(check -> check.accept(known));
        sinksRead.forEach(this::requireNotKept);
        return known;
    }

    void check(Consumer<Outline> check) {
        if (outline == null) {
            checks.add(check);
        } else {
            check.accept(outline);
        }
    }

    ScriptedSource<?> replace(String source, List<String> partitionNames) {
        if (new HashSet<>(partitionNames).size() < partitionNames.size()) {
            throw new IllegalArgumentException(
                    "The partitions of '"
                            + source
                            + "' are "
                            + Outline.quoted(partitionNames)
                            + ". Give each a name of its own.");
        }
        check(known -> known.source(source));
        ScriptedSource<?> script = new ScriptedSource<>(partitionNames);
        inputs.put(source, script);
        return script;
    }

    @Nullable ScriptedSource<?> scriptOf(String name) {
        return inputs.get(name);
    }

    /** What replaces a source, or null if it is not replaced. */
    @Nullable ScriptedSource<?> scriptOf(Node source) {
        List<String> names = Outline.namesOf(source).stream().filter(inputs::containsKey).toList();
        if (names.size() + (isKept(source) ? 1 : 0) > 1) {
            throw new IllegalArgumentException(
                    "The source '"
                            + source.name()
                            + "' is declared twice. Either replace it with one input, or keep it.");
        }
        return names.isEmpty() ? null : inputs.get(names.get(0));
    }

    void keep(String name) {
        check(known -> known.requireSourceOrSink(name));
        kept.add(name);
    }

    boolean isKept(Node node) {
        return !Collections.disjoint(kept, Outline.namesOf(node));
    }

    void read(String sink) {
        check(known -> requireNotKept(sink));
        sinksRead.add(sink);
    }

    private void requireNotKept(String sink) {
        if (Objects.requireNonNull(outline).sinks(sink).stream().anyMatch(this::isKept)) {
            throw new IllegalArgumentException(
                    "The sink '"
                            + sink
                            + "' is kept, so its records go where it writes them. Either keep it or read it.");
        }
    }

    void endAllInputs() {
        inputs.values().forEach(ScriptedSource::end);
    }

    void requireAllInputsEnded() {
        inputs.forEach(
                (name, script) -> {
                    if (script.isOpen()) {
                        throw new IllegalStateException(
                                "The job cannot finish while the input '"
                                        + name
                                        + "' is open. Call endInput() first.");
                    }
                });
    }

    void startClockAt(long millis) {
        Timekeeper.requireReachable(0, millis);
        startMillis = millis;
    }

    long startMillis() {
        return startMillis;
    }

    void askOnTicksOnly() {
        ticksOnly = true;
    }

    boolean asksOnTicksOnly() {
        return ticksOnly;
    }

    void restartAfterEveryStep() {
        restartsAfterEveryStep = true;
    }

    boolean restartsAfterEveryStep() {
        return restartsAfterEveryStep;
    }

    /** Has the next run go on from where another one stopped. */
    void resumeFrom(Checkpoint checkpoint, long millis) {
        resumesFrom = checkpoint;
        startMillis = Math.max(startMillis, millis);
        inputs.values()
                .forEach(input -> input.partitions().forEach(ScriptedPartition::repeatIdleness));
    }

    @Nullable Checkpoint resumesFrom() {
        return resumesFrom;
    }

    void rescale(int newParallelism) {
        parallelism = newParallelism;
    }

    /** The parallelism that replaces the plan's, or 0. */
    int parallelism() {
        return parallelism;
    }
}
