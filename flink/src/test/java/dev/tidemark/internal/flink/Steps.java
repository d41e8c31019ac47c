package dev.tidemark.internal.flink;

import dev.tidemark.source.SourceFunction;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.time.legacy.Watermark;
import java.io.Serializable;
import java.util.List;

/** Sources that follow a script, and records of a key, a time and a text. */
final class Steps {
    record Event(String key, long time, String text) {}

    interface Script<T> extends Serializable {
        void play(SourceFunction.SourceContext<T> out) throws Exception;
    }

    private Steps() {}

    static <T> DataStream<T> source(StreamExecutionEnvironment env, Script<T> script) {
        return env.addSource(
                new SourceFunction<T>() {
                    @Override
                    public void run(SourceContext<T> out) throws Exception {
                        script.play(out);
                    }

                    @Override
                    public void cancel() {}
                });
    }

    /**
     * Plays words such as {@code a7} (text a at time 7) and {@code W9} (a watermark), of one key.
     */
    static KeyedStream<Event, String> events(StreamExecutionEnvironment env, String words) {
        return Steps.<Event>source(env, out -> play(words, out)).keyBy(Event::key);
    }

    static void play(String words, SourceFunction.SourceContext<Event> out) {
        for (String word : words.split(" ")) {
            long time = Long.parseLong(word.substring(1));
            if (word.startsWith("W")) {
                out.emitWatermark(new Watermark(time));
            } else {
                out.collectWithTimestamp(new Event("k", time, word.substring(0, 1)), time);
            }
        }
    }

    static Event joined(Event earlier, Event later) {
        return new Event(earlier.key(), earlier.time(), earlier.text() + later.text());
    }

    static <T> List<T> all(DataStream<T> stream) throws Exception {
        return stream.executeAndCollect(100_000);
    }
}
