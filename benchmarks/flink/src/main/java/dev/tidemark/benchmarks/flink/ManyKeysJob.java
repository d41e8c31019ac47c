package dev.tidemark.benchmarks.flink;

import dev.tidemark.benchmarks.workload.Event;
import dev.tidemark.benchmarks.workload.ManyKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.functions.source.legacy.SourceFunction;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** The job with large state on Flink's heap backend. */
public final class ManyKeysJob {
    private ManyKeysJob() {}

    public static void main(String[] args) {
        ManyKeys.serve(args, ManyKeysJob::start);
    }

    private static ManyKeys.Started start(@Nullable String directory, @Nullable String from)
            throws Exception {
        Configuration settings = new Configuration();
        if (from != null) {
            settings.setString("execution.state-recovery.path", Path.of(from).toUri().toString());
        }
        if (directory != null) {
            settings.setString(
                    "execution.checkpointing.dir", Path.of(directory).toUri().toString());
            settings.setString(
                    "execution.checkpointing.interval",
                    ManyKeys.MILLIS_BETWEEN_CHECKPOINTS + " ms");
            settings.setString(
                    "execution.checkpointing.min-pause",
                    ManyKeys.MILLIS_BETWEEN_CHECKPOINTS + " ms");
            settings.setString(
                    "execution.checkpointing.num-retained", "" + ManyKeys.RETAINED_CHECKPOINTS);
            settings.setString("execution.checkpointing.storage", "filesystem");
            settings.setString(
                    "execution.checkpointing.externalized-checkpoint-retention",
                    "RETAIN_ON_CANCELLATION");
        }
        settings.setString("state.backend.type", "hashmap");
        settings.setString("restart-strategy.type", "none");
        StreamExecutionEnvironment env = LocalFlink.environment(1, settings);
        env.getConfig().enableObjectReuse();
        env.addSource(new EventSource())
                .uid("events")
                .keyBy(event -> event.key)
                .process(new Sums())
                .uid("sums");
        JobClient job = env.executeAsync("many keys");
        return new ManyKeys.Started(job.getJobExecutionResult(), () -> job.cancel().join());
    }

    private static final class EventSource implements SourceFunction<Event>, CheckpointedFunction {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("NullAway.Init")
        private transient ListState<Long> position;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            position =
                    context.getOperatorStateStore()
                            .getListState(new ListStateDescriptor<>("next", Long.class));
            Objects.requireNonNull(position.get()).forEach(ManyKeys.current()::resumeAt);
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) throws Exception {
            position.update(List.of(ManyKeys.current().onSnapshot(context.getCheckpointId())));
        }

        @Override
        public void run(SourceContext<Event> context) {
            ManyKeys.current().emit(context.getCheckpointLock(), context::collect);
        }

        @Override
        public void cancel() {
            ManyKeys.current().cancel();
        }
    }

    private static final class Sums extends KeyedProcessFunction<Long, Event, Long>
            implements CheckpointListener {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("NullAway.Init")
        private transient ValueState<Long> sum;

        @Override
        public void open(OpenContext context) {
            sum = getRuntimeContext().getState(new ValueStateDescriptor<>("sum", Long.class));
        }

        @Override
        public void processElement(Event event, Context context, Collector<Long> out)
                throws IOException {
            Long saved = sum.value();
            long before = saved == null ? 0 : saved;
            if (event.value == ManyKeys.QUESTION) {
                ManyKeys.current().onAnswer(before);
            } else {
                sum.update(before + event.value);
                ManyKeys.current().onEvent();
            }
        }

        @Override
        public void notifyCheckpointComplete(long checkpointId) {
            ManyKeys.current().onComplete(checkpointId);
        }
    }
}
