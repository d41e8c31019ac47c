package dev.tidemark.internal.flink.source;

import dev.tidemark.function.Collector;
import dev.tidemark.function.FlatMapFunction;
import dev.tidemark.internal.flink.host.FunctionHost;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import org.apache.flink.api.common.operators.MailboxExecutor;
import org.apache.flink.streaming.api.operators.AbstractUdfStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Reads the splits of {@code readFile}. Ticks and timers further down run between its records. */
@SuppressWarnings("NullAway.Init")
public final class ReadSplitsOperator extends AbstractUdfStreamOperator<Object, FunctionHost>
        implements OneInputStreamOperator<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shipped;
    private transient FlatMapFunction<Object, Object> reader;
    private transient MailboxExecutor mailbox;
    private transient Collector<Object> records;

    public ReadSplitsOperator(Setup setup, Shipped<?> reader) {
        super(new FunctionHost(setup));
        this.shipped = reader;
    }

    @Override
    public void setMailboxExecutor(MailboxExecutor executor) {
        super.setMailboxExecutor(executor);
        mailbox = executor;
    }

    @Override
    public void open() throws Exception {
        reader = userFunction.adopt(shipped);
        super.open();
        StreamRecord<Object> outgoing = new StreamRecord<>(null);
        records =
                new Collector<>() {
                    @Override
                    public void collect(Object record) {
                        outgoing.eraseTimestamp();
                        output.collect(outgoing.replace(record));
                        mailbox.tryYield();
                    }

                    @Override
                    public void close() {}
                };
    }

    @Override
    public void processElement(StreamRecord<Object> split) throws Exception {
        try {
            reader.flatMap(split.getValue(), records);
        } catch (Exception e) {
            throw Failures.checked(e);
        }
    }
}
