package dev.tidemark.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * What a Kafka topic of the benchmark holds. A value is the text {@code key,time,value,padding}.
 */
public enum Topic {
    /** The standard workload's events, dealt out to the partitions in turn. */
    EVEN(8, 8_000_000, 0, 2048),

    /** Each partition covers 13 minutes and starts an hour after the one before. */
    HOURS_APART(500, 4_000_000, 100, 512);

    private static final long HOUR_MILLIS = 3_600_000;
    private static final long STEP_MILLIS = 100;

    private final int partitions;
    private final long events;
    private final int paddingBytes;
    private final int heapMegabytes;

    Topic(int partitions, long events, int paddingBytes, int heapMegabytes) {
        this.partitions = partitions;
        this.events = events;
        this.paddingBytes = paddingBytes;
        this.heapMegabytes = heapMegabytes;
    }

    public int partitions() {
        return partitions;
    }

    public long events() {
        return events;
    }

    /** The heap that a reader of this topic is given. */
    public int heapMegabytes() {
        return heapMegabytes;
    }

    public int partitionOf(long index) {
        return (int) (index % partitions);
    }

    public Event at(long index) {
        Event event = Events.at(index);
        if (this == HOURS_APART) {
            long start = Events.START_MILLIS + partitionOf(index) * HOUR_MILLIS;
            event.time = start + index / partitions * STEP_MILLIS;
        }
        return event;
    }

    public byte[] bytesAt(long index) {
        Event event = at(index);
        String text = event.key + "," + event.time + "," + event.value + ",";
        return (text + "x".repeat(paddingBytes)).getBytes(US_ASCII);
    }

    /** The deserializer of every engine. */
    public static Event parse(byte[] bytes) {
        String text = new String(bytes, US_ASCII);
        int first = text.indexOf(',');
        int second = text.indexOf(',', first + 1);
        int third = text.indexOf(',', second + 1);
        return new Event(
                Long.parseLong(text, 0, first, 10),
                Long.parseLong(text, first + 1, second, 10),
                Long.parseLong(text, second + 1, third, 10));
    }
}
