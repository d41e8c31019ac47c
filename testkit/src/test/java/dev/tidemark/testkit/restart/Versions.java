package dev.tidemark.testkit.restart;

import static dev.tidemark.testkit.fixture.Event.event;

import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.KeyedStream;
import dev.tidemark.testkit.TestInput;
import dev.tidemark.testkit.TestJob;
import dev.tidemark.testkit.TestOutput;
import dev.tidemark.testkit.fixture.Event;
import java.util.List;
import java.util.function.Function;

/** Versions of a job, each of which resumes from the one before. */
final class Versions implements AutoCloseable {
    private TestJob job;
    private TestInput<Event> events;
    private TestOutput<String> results;

    Versions deploy(Function<KeyedStream<Event, String>, DataStream<String>> pipeline) {
        TestJob next = TestJob.create();
        next.environment().enableCheckpointing(3_600_000);
        events = next.input("events");
        results = next.output(pipeline.apply(events.stream().uid("events").keyBy(Event::key)));
        if (job != null) {
            next.resumeFrom(job);
        }
        job = next;
        return this;
    }

    TestJob job() {
        return job;
    }

    Versions push(long... times) {
        return push("a", times);
    }

    Versions push(String key, long... times) {
        for (long time : times) {
            events.push(event(key, time), time);
        }
        return this;
    }

    Versions watermark(long time) {
        events.advanceWatermarkTo(time);
        return this;
    }

    List<String> take() {
        return results.take();
    }

    @Override
    public void close() {
        if (job != null) {
            job.close();
        }
    }
}
