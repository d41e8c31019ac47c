package dev.tidemark.internal.kafka.sink;

import dev.tidemark.checkpoint.CheckpointListener;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.function.RuntimeContext;
import dev.tidemark.internal.JobCheckpoints;
import dev.tidemark.internal.Warnings;
import dev.tidemark.kafka.sink.DeliveryGuarantee;
import dev.tidemark.kafka.sink.KafkaRecordSerializationSchema.KafkaSinkContext;
import dev.tidemark.kafka.sink.KafkaSink;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.serialization.SerializationSchema.InitializationContext;
import dev.tidemark.sink.ProcessingTimeService;
import dev.tidemark.sink.SinkWriter;
import dev.tidemark.sink.WriterInitContext;
import dev.tidemark.state.ListState;
import dev.tidemark.time.Watermark;
import dev.tidemark.util.UserCodeClassLoader;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** One subtask of a Kafka sink. */
public final class KafkaWriter<IN>
        implements SinkWriter<IN>, CheckpointedFunction, CheckpointListener, KafkaSinkContext {
    private static final long CHECK_MILLIS = 1_000;

    private final SinkSettings<IN> settings;
    private final Subtask subtask;
    private final Topics topics;
    private final Delivery delivery;
    private @Nullable ListState<List<Object>> state;

    private KafkaWriter(SinkSettings<IN> settings, Subtask subtask) {
        this.settings = settings;
        this.subtask = subtask;
        boolean holdsBack =
                settings.guarantee() == DeliveryGuarantee.EXACTLY_ONCE
                        && subtask.checkpoints().isCheckpointing();
        if (subtask.task().getIndexOfThisSubtask() == 0 && subtask.task().getAttemptNumber() == 0) {
            warnOfWeakerGuarantee();
        }
        topics = new Topics(settings.client(), settings.fixedTopic());
        delivery =
                holdsBack
                        ? new Outbox(settings, subtask, topics)
                        : new Sender(settings, subtask, topics);
    }

    /** For a sink. */
    public static <IN> KafkaWriter<IN> open(SinkSettings<IN> settings, WriterInitContext context)
            throws IOException {
        KafkaWriter<IN> writer =
                open(
                        settings,
                        new Subtask(
                                context.getJobId(),
                                context.getTaskInfo(),
                                JobCheckpoints.of(context)),
                        context.asSerializationSchemaInitializationContext());
        writer.checkLater(context.getProcessingTimeService());
        return writer;
    }

    /** For a sink function. */
    public static <IN> KafkaWriter<IN> open(SinkSettings<IN> settings, RuntimeContext context)
            throws IOException {
        return open(
                settings,
                new Subtask(context.getJobId(), context.getTaskInfo(), JobCheckpoints.of(context)),
                new InitializationContext() {
                    @Override
                    public MetricGroup getMetricGroup() {
                        return context.getMetricGroup();
                    }

                    @Override
                    public UserCodeClassLoader getUserCodeClassLoader() {
                        return context::getUserCodeClassLoader;
                    }
                });
    }

    static <IN> KafkaWriter<IN> open(
            SinkSettings<IN> settings, Subtask subtask, InitializationContext forSchema)
            throws IOException {
        KafkaWriter<IN> writer = new KafkaWriter<>(settings, subtask);
        try {
            settings.schema().open(forSchema, writer);
            return writer;
        } catch (Exception e) {
            writer.close();
            throw new IOException("Cannot open the schema of the Kafka sink: " + e, e);
        }
    }

    private void warnOfWeakerGuarantee() {
        JobCheckpoints checkpoints = subtask.checkpoints();
        String sink = "'" + subtask.task().getTaskName() + "' ";
        if (settings.guarantee() != DeliveryGuarantee.EXACTLY_ONCE) {
            if ("0".equals(settings.properties().get("acks"))) {
                warn(sink + "has acks=0, so records can be lost unnoticed. Remove that setting.");
            }
        } else if (!checkpoints.isCheckpointing()) {
            warn(
                    sink
                            + "asks for EXACTLY_ONCE, but the job takes no checkpoints. Records are"
                            + " sent at once, and again if the job is run again. Call"
                            + " enableCheckpointing.");
        } else if (checkpoints.keepsCheckpointsInMemory()) {
            warn(
                    sink
                            + "asks for EXACTLY_ONCE, but checkpoints stay in memory. If the process"
                            + " dies, records can be lost or doubled. Give a directory to"
                            + " getCheckpointConfig().setCheckpointStorage.");
        }
    }

    static void warn(String message) {
        Warnings.warn(KafkaSink.class, message);
    }

    /** A failed send must stop the job even if no record follows it. */
    @SuppressWarnings("FutureReturnValueIgnored") // A timer's failure fails the job.
    private void checkLater(ProcessingTimeService time) {
        long now = time.getCurrentProcessingTime();
        if (now < Long.MAX_VALUE - CHECK_MILLIS) {
            time.registerTimer(
                    now + CHECK_MILLIS,
                    due -> {
                        delivery.check();
                        checkLater(time);
                    });
        }
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        try {
            state = context.getOperatorStateStore().getListState(SavedOutbox.descriptor());
            for (List<Object> element : Objects.requireNonNull(state.get())) {
                // No checkpoint completes before all subtasks are past this, so what an earlier
                // run left is in Kafka before anything newer, at whatever parallelism.
                new Recovery(settings, subtask, SavedOutbox.read(element))
                        .run(context.getRestoredCheckpointId().orElse(0));
            }
            state.clear();
        } catch (Exception e) {
            close(); // A function that was never opened is not closed.
            throw e;
        }
    }

    @Override
    public void write(IN element, Context context) {
        write(element, context.timestamp());
    }

    public void write(IN element, @Nullable Long timestamp) {
        ProducerRecord<byte[], byte[]> record =
                settings.schema().serialize(element, this, timestamp);
        if (record != null) {
            delivery.send(record);
        }
    }

    @Override
    public void writeWatermark(Watermark watermark) {
        delivery.check();
    }

    @Override
    public void flush(boolean endOfInput) {
        delivery.flush();
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        if (delivery instanceof Outbox outbox) {
            Objects.requireNonNull(state, "The sink's initializeState was not called.")
                    .update(List.of(outbox.save(context.getCheckpointId()).write()));
        }
    }

    @Override
    public void notifyCheckpointComplete(long checkpointId) {
        if (delivery instanceof Outbox outbox) {
            outbox.publishUpTo(checkpointId);
            if (state != null) {
                state.clear(); // Frees the parts. The next snapshot fills it again.
            }
        }
    }

    @Override
    public void notifyCheckpointAborted(long checkpointId) {
        if (delivery instanceof Outbox outbox) {
            outbox.forget(checkpointId);
        }
    }

    @Override
    public void close() {
        delivery.close();
    }

    @Override
    public int getParallelInstanceId() {
        return subtask.task().getIndexOfThisSubtask();
    }

    @Override
    public int getNumberOfParallelInstances() {
        return subtask.task().getNumberOfParallelSubtasks();
    }

    @Override
    public int[] getPartitionsForTopic(String topic) {
        return topics.partitionsOf(topic);
    }
}
