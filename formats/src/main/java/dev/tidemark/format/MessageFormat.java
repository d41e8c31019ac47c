package dev.tidemark.format;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of the JSON or CSV values of a topic, for a source that does the fetching. It comes
 * from {@link RowSource.Builder#buildForMessages}.
 */
public final class MessageFormat implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ReadSettings settings;

    MessageFormat(ReadSettings settings) {
        this.settings = settings;
    }

    /**
     * Makes the decoder of one partition.
     *
     * @param index becomes its {@link Origin#index}
     * @param state an earlier decoder's {@link MessageDecoder#state}, or null
     */
    public MessageDecoder open(String topic, int partition, int index, @Nullable String state) {
        return new MessageDecoder(
                Origin.ofMessages(topic, partition, index),
                settings,
                state == null ? new Fields() : Fields.parse(state));
    }
}
