package dev.tidemark.internal.flink.source;

import dev.tidemark.internal.flink.host.OneFunction;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.source.SourceFunction;
import dev.tidemark.time.legacy.Watermark;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.api.operators.StreamSource;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.tasks.OperatorChain;

/** Runs a source function on Flink's source thread, with our rules for timestamps and time. */
public final class FunctionSourceOperator
        extends StreamSource<Object, FunctionSourceOperator.Running> {
    private static final long serialVersionUID = 1L;

    public FunctionSourceOperator(Setup setup, Shipped<?> function) {
        super(new Running(setup, function));
    }

    @Override
    public void run(Object lock, Output<StreamRecord<Object>> collector, OperatorChain<?, ?> chain)
            throws Exception {
        // Flink's own context would let a record inherit the timestamp of the one before.
        userFunction.emitter = new Emitter(lock, collector);
        super.run(lock, collector, chain);
    }

    @SuppressWarnings({"NullAway.Init", "deprecation"})
    static final class Running extends OneFunction<SourceFunction<Object>>
            implements org.apache.flink.streaming.api.functions.source.legacy.SourceFunction<
                    Object> {
        private static final long serialVersionUID = 1L;

        transient Emitter emitter;

        Running(Setup setup, Shipped<?> function) {
            super(setup, function);
        }

        @Override
        public void run(SourceContext<Object> unused) throws Exception {
            try {
                function.run(emitter);
            } catch (Exception e) {
                throw Failures.checked(e);
            }
            emitter.onEnd();
        }

        @Override
        public void cancel() {
            function.cancel();
        }
    }

    private static final class Emitter implements SourceFunction.SourceContext<Object> {
        private final Object lock;
        private final Output<StreamRecord<Object>> output;
        private final TimeOutput time;
        private final StreamRecord<Object> outgoing = new StreamRecord<>(null);

        Emitter(Object lock, Output<StreamRecord<Object>> output) {
            this.lock = lock;
            this.output = output;
            this.time = new TimeOutput(output);
        }

        @Override
        public void collect(Object record) {
            synchronized (lock) {
                time.markActive();
                outgoing.eraseTimestamp();
                output.collect(outgoing.replace(record));
            }
        }

        @Override
        public void collectWithTimestamp(Object record, long timestamp) {
            synchronized (lock) {
                time.markActive();
                output.collect(outgoing.replace(record, timestamp));
            }
        }

        @Override
        public void emitWatermark(Watermark mark) {
            synchronized (lock) {
                time.markActive();
                time.raiseTo(mark.getTimestamp());
            }
        }

        @Override
        public void markAsTemporarilyIdle() {
            synchronized (lock) {
                time.markIdle();
            }
        }

        /** Flink drops the final watermark of a source that is idle. */
        void onEnd() {
            synchronized (lock) {
                time.markActive();
            }
        }

        @Override
        public Object getCheckpointLock() {
            return lock;
        }

        @Override
        public void close() {}
    }
}
