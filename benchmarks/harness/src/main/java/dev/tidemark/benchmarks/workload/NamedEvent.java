package dev.tidemark.benchmarks.workload;

/** An event whose key is text. It is a POJO by Flink's rules. */
public final class NamedEvent extends Event {

    public String name = "";

    /** Gives each event a new string, as a parser would, so that none has its hash code yet. */
    public static Generator<NamedEvent> from(Generator<Event> events) {
        return index -> {
            Event event = events.at(index);
            NamedEvent named = new NamedEvent();
            named.name = "device-" + event.key;
            named.time = event.time;
            named.value = event.value;
            return named;
        };
    }
}
