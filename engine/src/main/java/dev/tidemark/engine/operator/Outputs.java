package dev.tidemark.engine.operator;

import dev.tidemark.engine.flow.Output;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.job.Harness;
import dev.tidemark.engine.measure.Vitals;
import dev.tidemark.function.OutputTag;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operator's main output and side outputs. Signals go to all of them. */
public final class Outputs {
    private final Map<String, Output> byTag = new HashMap<>();
    private final Output[] all;
    private final Harness harness;

    public Outputs(OperatorContext context, Vitals vitals) {
        harness = context.job().harness();
        all = new Output[1 + context.sideOutputs().size()];
        all[0] = new Output(context.next(), vitals);
        for (Map.Entry<String, Receiver> side : context.sideOutputs().entrySet()) {
            Output output = new Output(side.getValue(), vitals);
            byTag.put(side.getKey(), output);
            all[byTag.size()] = output;
        }
    }

    public Output main() {
        return all[0];
    }

    /** Emits a copy of a record to a side output, if the job reads that one. */
    public void collect(OutputTag<?> tag, Object record, byte kind, long time) {
        if (tag == null) {
            throw new IllegalArgumentException("The tag of a side output is null.");
        }
        harness.onSideOutput(tag.getId(), record, time);
        Output side = byTag.get(tag.getId());
        if (side != null) {
            side.stamp(kind, time);
            side.collect(record);
        }
    }

    public boolean isRead(OutputTag<?> tag) {
        return byTag.containsKey(tag.getId());
    }

    public void signal(byte kind, @Nullable Object value, long time) {
        for (Output output : all) {
            output.emit(kind, value, time);
        }
    }

    public void push() {
        for (Output output : all) {
            output.push();
        }
    }
}
