package dev.tidemark.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.serialization.AbstractDeserializationSchema;
import dev.tidemark.time.WatermarkStrategy;
import java.io.Serializable;

/** A record that is written as {@code a@1000}, or as {@code a@} if it lacks its time. */
record Event(String key, Long time) implements Serializable {

    static Event parse(String text) {
        int at = text.indexOf('@');
        if (at < 0) {
            throw new IllegalArgumentException("not an event");
        }
        String time = text.substring(at + 1);
        return new Event(text.substring(0, at), time.isEmpty() ? null : Long.valueOf(time));
    }

    static WatermarkStrategy<Event> ascending() {
        return WatermarkStrategy.<Event>forMonotonousTimestamps()
                .withTimestampAssigner((event, offered) -> event.time());
    }

    @Override
    public String toString() {
        return key + "@" + time;
    }

    static class Schema extends AbstractDeserializationSchema<Event> {
        private static final long serialVersionUID = 1L;

        @Override
        public Event deserialize(byte[] message) {
            return parse(new String(message, UTF_8));
        }

        @Override
        public boolean isEndOfStream(Event event) {
            return event.key().equals("end");
        }
    }
}
