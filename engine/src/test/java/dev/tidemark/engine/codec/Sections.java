package dev.tidemark.engine.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shortcuts for writing and reading one value. */
final class Sections {
    private Sections() {}

    static Bytes written(@Nullable Object value) {
        ValueOutput out = new ValueOutput();
        out.writeValue(value);
        return out.toBytes();
    }

    static ValueInput reading(Bytes bytes) {
        return new ValueInput(bytes, Sections.class.getClassLoader());
    }

    @SuppressWarnings("unchecked")
    static <T> T restored(T value) {
        ValueInput in = reading(written(value));
        T restored = (T) Objects.requireNonNull(in.readValue());
        assertThat(in.hasMore()).isFalse();
        return restored;
    }

    static byte[] joined(Bytes bytes) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        bytes.chunks().forEach(all::writeBytes);
        return all.toByteArray();
    }
}
