package dev.tidemark.internal.flink.host;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.function.OutputTag;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.ValueType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the subtasks of one operator are told about it and its job.
 *
 * @param checkpointing whether the job takes periodic checkpoints
 */
public record Setup(
        String name, ValueType type, Shipped<ExecutionConfig> config, boolean checkpointing)
        implements Serializable {

    /** Flink's twin of a side output's tag. */
    public org.apache.flink.util.OutputTag<Object> tag(String id) {
        return new org.apache.flink.util.OutputTag<>(id, type);
    }

    /** As {@link #tag}, for a tag that may be absent. */
    public org.apache.flink.util.@Nullable OutputTag<Object> optionalTag(
            @Nullable OutputTag<?> tag) {
        return tag == null ? null : tag(tag.getId());
    }
}
