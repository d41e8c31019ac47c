package dev.tidemark.engine.state;

import dev.tidemark.engine.codec.ValueInput;
import dev.tidemark.engine.codec.ValueOutput;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.state.Expiry.Stamped;
import dev.tidemark.state.StateDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How what a cell holds for one kind of keyed state is stored. An item is a value, an accumulator,
 * a list element or a map value.
 *
 * @param lifeMillis the time to live, or {@link #FOR_EVER}
 */
@SuppressWarnings({"unchecked", "NullAway"}) // The kind tells what is held. Map values may be null.
record StateFormat(StateDescriptor.Type kind, long lifeMillis) {
    private static final long FOR_EVER = -1;

    static StateFormat of(StateDescriptor<?, ?> descriptor) {
        return new StateFormat(
                descriptor.getType(),
                descriptor.getTtlConfig().isEnabled()
                        ? descriptor.getTtlConfig().getTimeToLive().toMillis()
                        : FOR_EVER);
    }

    static StateFormat readHeader(ValueInput in) {
        return new StateFormat(StateDescriptor.Type.valueOf(in.readString()), in.readLong());
    }

    void writeHeader(ValueOutput out) {
        out.writeString(kind.name());
        out.writeLong(lifeMillis);
    }

    boolean expires() {
        return lifeMillis != FOR_EVER;
    }

    void write(Object held, ValueOutput out) {
        switch (kind) {
            case LIST -> {
                List<Object> list = (List<Object>) held;
                out.writeInt(list.size());
                for (Object item : list) {
                    writeItem(item, out);
                }
            }
            case MAP -> mapOf(held).write(out, this::writeItem);
            default -> writeItem(held, out);
        }
    }

    private void writeItem(Object item, ValueOutput out) {
        if (expires()) {
            out.writeLong(((Stamped) item).refreshedAt());
            out.writeValue(((Stamped) item).value);
        } else {
            out.writeValue(item);
        }
    }

    Object read(ValueInput in) {
        return switch (kind) {
            case LIST -> {
                List<Object> list = new ArrayList<>(0);
                for (int left = in.readInt(); left > 0; left--) {
                    list.add(readItem(in));
                }
                yield list;
            }
            case MAP -> holding(StateMap.read(in, this::readItem));
            default -> readItem(in);
        };
    }

    private Object readItem(ValueInput in) {
        if (!expires()) {
            return in.readValue();
        }
        long refreshedAt = in.readLong();
        return new Stamped(in.readValue(), refreshedAt);
    }

    /**
     * Switches the time to live of what a cell holds on or off. Lives begin now, and what has
     * expired by now does not come back.
     */
    @Nullable Object switchTo(StateFormat other, Object held, long now) {
        if (kind == StateDescriptor.Type.LIST) {
            List<Object> list = new ArrayList<>();
            for (Object item : (List<Object>) held) {
                if (isAlive(item, now)) {
                    list.add(switched(item, now));
                }
            }
            return list.isEmpty() ? null : list;
        }
        if (kind == StateDescriptor.Type.MAP) {
            StateMap<Object, Object> map = new StateMap<>(mapOf(held).mostEntries());
            for (Map.Entry<Object, Object> entry : mapOf(held).entrySet()) {
                if (isAlive(entry.getValue(), now)) {
                    map.put(entry.getKey(), switched(entry.getValue(), now));
                }
            }
            return map.isEmpty() ? null : other.holding(map);
        }
        return isAlive(held, now) ? switched(held, now) : null;
    }

    private boolean isAlive(Object item, long now) {
        return !expires() || Saturating.plus(((Stamped) item).refreshedAt(), lifeMillis) > now;
    }

    private Object switched(Object item, long now) {
        return expires() ? ((Stamped) item).value : new Stamped(item, now);
    }

    private StateMap<Object, Object> mapOf(Object held) {
        return (StateMap<Object, Object>)
                (expires() ? ((ExpiringMapState.Entries<?>) held).map : held);
    }

    private Object holding(StateMap<Object, ?> map) {
        if (!expires()) {
            return map;
        }
        // The last pass over the map is taken to be that of its oldest entry.
        StateMap<Object, Stamped> stamped = (StateMap<Object, Stamped>) map;
        long oldest = Long.MAX_VALUE;
        for (Stamped item : stamped.values()) {
            oldest = Math.min(oldest, item.refreshedAt());
        }
        return new ExpiringMapState.Entries<>(stamped, new Stamped(null, oldest));
    }
}
