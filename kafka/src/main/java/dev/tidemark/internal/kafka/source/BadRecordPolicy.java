package dev.tidemark.internal.kafka.source;

import dev.tidemark.function.OutputTag;
import dev.tidemark.kafka.BadKafkaRecord;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What becomes of a record that cannot be deserialized or given a timestamp. */
public record BadRecordPolicy(boolean skips, @Nullable OutputTag<BadKafkaRecord> sideOutput)
        implements Serializable {

    public static final BadRecordPolicy STOP = new BadRecordPolicy(false, null);
    public static final BadRecordPolicy SKIP = new BadRecordPolicy(true, null);

    public static BadRecordPolicy aside(OutputTag<BadKafkaRecord> tag) {
        return new BadRecordPolicy(true, Objects.requireNonNull(tag, "The tag is null."));
    }
}
