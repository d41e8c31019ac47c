package dev.tidemark.internal.flink.window;

import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.TimeWindow;
import dev.tidemark.window.Window;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.CompositeTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** Writes the built-in windows compactly, and a user's own as any other key. */
public final class WindowSerializer extends TypeSerializer<HostedWindow> {
    private static final long serialVersionUID = 1L;

    private static final int SPAN = 0;
    private static final int GLOBAL = 1;
    private static final int OTHER = 2;

    private final TypeSerializer<Object> others;

    WindowSerializer(TypeSerializer<Object> others) {
        this.others = others;
    }

    @Override
    public void serialize(HostedWindow window, DataOutputView target) throws IOException {
        if (window.isSpan) {
            target.writeByte(SPAN);
            target.writeLong(window.start);
            target.writeLong(window.maxTimestamp() + 1);
        } else if (window.window instanceof GlobalWindow) {
            target.writeByte(GLOBAL);
        } else {
            target.writeByte(OTHER);
            others.serialize(window.window, target);
        }
    }

    @Override
    public HostedWindow deserialize(DataInputView source) throws IOException {
        return new HostedWindow(
                switch (source.readByte()) {
                    case SPAN -> new TimeWindow(source.readLong(), source.readLong());
                    case GLOBAL -> GlobalWindow.get();
                    default -> (Window) others.deserialize(source);
                });
    }

    @Override
    public HostedWindow deserialize(HostedWindow reuse, DataInputView source) throws IOException {
        return deserialize(source);
    }

    @Override
    public void copy(DataInputView source, DataOutputView target) throws IOException {
        serialize(deserialize(source), target);
    }

    @Override
    public HostedWindow copy(HostedWindow window) {
        return window;
    }

    @Override
    public HostedWindow copy(HostedWindow window, HostedWindow reuse) {
        return window;
    }

    @Override
    public boolean isImmutableType() {
        return true;
    }

    @Override
    public WindowSerializer duplicate() {
        return new WindowSerializer(others.duplicate());
    }

    @Override
    public HostedWindow createInstance() {
        return new HostedWindow(GlobalWindow.get());
    }

    @Override
    public int getLength() {
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WindowSerializer;
    }

    @Override
    public int hashCode() {
        return 1;
    }

    @Override
    public TypeSerializerSnapshot<HostedWindow> snapshotConfiguration() {
        return new Snapshot(this);
    }

    /** Savepoints name this class, which therefore cannot move. */
    public static final class Snapshot
            extends CompositeTypeSerializerSnapshot<HostedWindow, WindowSerializer> {
        /** For Flink, which then reads it. */
        public Snapshot() {}

        Snapshot(WindowSerializer serializer) {
            super(serializer);
        }

        @Override
        protected int getCurrentOuterSnapshotVersion() {
            return 1;
        }

        @Override
        protected TypeSerializer<?>[] getNestedSerializers(WindowSerializer outer) {
            return new TypeSerializer<?>[] {outer.others};
        }

        @Override
        @SuppressWarnings("unchecked")
        protected WindowSerializer createOuterSerializerWithNestedSerializers(
                TypeSerializer<?>[] nested) {
            return new WindowSerializer((TypeSerializer<Object>) nested[0]);
        }
    }
}
