package dev.tidemark.engine.checkpoint;

import dev.tidemark.engine.codec.Bytes;
import java.util.Map;

/**
 * What one subtask of one operator saved.
 *
 * @param finished whether its input had ended
 * @param settings what must not change for the sections to keep their meaning, as users name it
 * @param sections its state, by name; none if the operator keeps nothing
 */
public record SavedSubtask(
        long watermark,
        boolean finished,
        Map<String, String> settings,
        Map<String, Bytes> sections) {

    public SavedSubtask {
        settings = Map.copyOf(settings);
        sections = Map.copyOf(sections);
    }
}
