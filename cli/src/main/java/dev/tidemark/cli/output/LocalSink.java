package dev.tidemark.cli.output;

import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.cli.Local;
import dev.tidemark.cli.state.NamedTexts;
import dev.tidemark.sink.Sink;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.time.Watermark;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sink for a destination in this process. It must run at parallelism 1. */
final class LocalSink<T> implements Sink<T> {
    private static final long serialVersionUID = 1L;

    /** A destination, and the output that it writes to. */
    record Target<T>(Destination<T> destination, Output output) {}

    private final Local<Target<T>> handle;
    private final boolean keepsState;

    LocalSink(Local<Target<T>> handle, boolean keepsState) {
        this.handle = handle;
        this.keepsState = keepsState;
    }

    @Override
    public SinkWriter<T> createWriter(WriterInitContext context) {
        Target<T> target = handle.get();
        return keepsState ? new ResumingWriter<>(target) : new Writer<>(target.destination());
    }

    private static class Writer<T> implements SinkWriter<T> {
        final Destination<T> destination;
        boolean finished;

        Writer(Destination<T> destination) {
            this.destination = destination;
        }

        @Override
        public void write(T element, Context times) throws IOException {
            destination.write(element);
        }

        @Override
        public void writeWatermark(Watermark watermark) throws IOException {
            destination.onWatermark(watermark.getTimestamp());
        }

        @Override
        public void caughtUp() throws IOException {
            destination.caughtUp();
        }

        @Override
        public void flush(boolean endOfInput) throws IOException {
            if (endOfInput) {
                destination.finish();
                finished = true;
            } else {
                destination.flush();
            }
        }

        /** What was written before a failure is still right. */
        @Override
        public void close() throws IOException {
            destination.flush();
        }
    }

    private static final class ResumingWriter<T> extends Writer<T> implements CheckpointedFunction {
        private final Output output;
        private @Nullable NamedTexts state;

        ResumingWriter(Target<T> target) {
            super(target.destination());
            this.output = target.output();
        }

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            state = new NamedTexts(context, "output");
            Map<String, String> saved = state.read();
            if (!saved.isEmpty()) {
                finished = Boolean.parseBoolean(saved.get("finished"));
                output.restore(saved, finished);
                destination.restore(saved);
            }
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) throws Exception {
            Map<String, String> saved = new LinkedHashMap<>();
            saved.put("finished", Boolean.toString(finished));
            output.save(saved);
            destination.save(saved);
            Objects.requireNonNull(state).write(saved);
        }
    }
}
