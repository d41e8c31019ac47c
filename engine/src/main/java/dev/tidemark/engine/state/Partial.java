package dev.tidemark.engine.state;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;

/** What one upstream subtask has gathered for one key and slice. It travels like a record. */
public record Partial(Object key, Object accumulator) {

    /** Saves one that waits in a channel. */
    public void write(ValueOutput out) {
        out.writeValue(key);
        out.writeValue(accumulator);
    }

    @SuppressWarnings("NullAway") // It reads what was written.
    public static Partial read(ValueInput in) {
        return new Partial(in.readValue(), in.readValue());
    }
}
