package dev.tidemark.benchmarks.workload;

/** The record of the standard workload. It is a POJO by Flink's rules. */
public class Event {

    public long key;
    public long time;
    public long value;

    public Event() {}

    public Event(long key, long time, long value) {
        this.key = key;
        this.time = time;
        this.value = value;
    }
}
