package dev.tidemark.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.engine.codec.ValueOutput;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Small checkpoints whose every part follows from their id. */
final class Checkpoints {
    private Checkpoints() {}

    static Checkpoint of(long id, boolean releasesOutput) {
        ValueOutput section = new ValueOutput();
        section.writeValue("state of " + id);
        Map<String, Bytes> sections =
                Map.of("keys", section.toBytes(), "none", new Bytes(List.of()));
        List<SavedSubtask> subtasks =
                List.of(
                        new SavedSubtask(id * 1000, false, Map.of("size", "1m"), sections),
                        new SavedSubtask(Long.MIN_VALUE, true, Map.of(), Map.of()));
        return new Checkpoint(
                id,
                1_700_000_000_000L + id,
                "clicks",
                Checkpoint.Stage.RUNNING,
                releasesOutput,
                Map.of("repeatable", "true"),
                List.of(new SavedOperator("uid", "Window", subtasks)));
    }

    /** Returns its id. */
    static long assertIntact(@Nullable Checkpoint found) {
        Checkpoint checkpoint = Objects.requireNonNull(found, "There is no checkpoint.");
        Checkpoint expected = of(checkpoint.id(), checkpoint.releasesOutput());
        assertThat(withPlainSections(checkpoint)).isEqualTo(withPlainSections(expected));
        return checkpoint.id();
    }

    static byte[] joined(Bytes bytes) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        bytes.chunks().forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static List<Object> withPlainSections(Checkpoint checkpoint) {
        List<Object> all =
                new ArrayList<>(
                        List.of(
                                checkpoint.timestamp(),
                                checkpoint.jobName(),
                                checkpoint.stage(),
                                checkpoint.facts()));
        for (SavedOperator operator : checkpoint.operators()) {
            all.addAll(List.of(operator.id(), operator.name()));
            for (SavedSubtask subtask : operator.subtasks()) {
                all.addAll(List.of(subtask.watermark(), subtask.finished(), subtask.settings()));
                new TreeMap<>(subtask.sections())
                        .forEach((name, bytes) -> all.add(name + Arrays.toString(joined(bytes))));
            }
        }
        return all;
    }
}
