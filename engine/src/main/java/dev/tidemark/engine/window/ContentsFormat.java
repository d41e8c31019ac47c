package dev.tidemark.engine.window;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.plan.Operation;
import dev.tidemark.window.TimestampedValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the contents of a window are stored. */
enum ContentsFormat {
    FOLDED,
    RECORDS,
    TIMESTAMPED_RECORDS;

    static ContentsFormat of(Operation.Windows windows) {
        if (windows.evictor() != null) {
            return TIMESTAMPED_RECORDS;
        }
        return windows.fold() == null ? RECORDS : FOLDED;
    }

    void write(@Nullable Object contents, ValueOutput out) {
        if (this == FOLDED) {
            out.writeValue(contents);
            return;
        }
        List<?> records = contents == null ? List.of() : (List<?>) contents;
        out.writeInt(records.size());
        for (Object record : records) {
            if (this == RECORDS) {
                out.writeValue(record);
            } else {
                writeTimestamped((TimestampedValue<?>) record, out);
            }
        }
    }

    private static void writeTimestamped(TimestampedValue<?> record, ValueOutput out) {
        out.writeValue(record.getValue());
        out.writeBoolean(record.hasTimestamp());
        if (record.hasTimestamp()) {
            out.writeLong(record.getTimestamp());
        }
    }

    @Nullable Object read(ValueInput in) {
        if (this == FOLDED) {
            return in.readValue();
        }
        List<@Nullable Object> records = new ArrayList<>(2);
        for (int left = in.readInt(); left > 0; left--) {
            records.add(this == RECORDS ? in.readValue() : readTimestamped(in));
        }
        return records;
    }

    @SuppressWarnings("NullAway") // A null record is passed on like any other.
    private static TimestampedValue<Object> readTimestamped(ValueInput in) {
        Object record = in.readValue();
        return in.readBoolean()
                ? new TimestampedValue<>(record, in.readLong())
                : new TimestampedValue<>(record);
    }
}
