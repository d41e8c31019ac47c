package dev.tidemark.internal.flink.operator;

import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** The check of the operators that cannot do without event time. */
final class Timestamps {
    private Timestamps() {}

    static long require(StreamRecord<?> record, String needer) {
        if (record.getTimestamp() == Long.MIN_VALUE) {
            throw new IllegalStateException(
                    needer
                            + " needs event time, but a record has no timestamp. Call assignTimestampsAndWatermarks(...) before it.");
        }
        return record.getTimestamp();
    }
}
