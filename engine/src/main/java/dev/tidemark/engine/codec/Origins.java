package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.Instantiator;
import dev.tidemark.internal.reflect.Modules;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Stores a lambda, which has no lasting name, as the place where the job's code puts it: a static
 * final field, or a field whose sorted container the constructor makes.
 */
@SuppressWarnings("ReferenceEquality")
final class Origins {
    /** Stands for what this field gives: its value if static, or else a new instance's order. */
    record Origin(Field field) {}

    static final StoredType TYPE = new OriginType();

    private final Frames frames;
    private final IdentityHashMap<Object, Origin> constants = new IdentityHashMap<>();
    private final Map<Field, Optional<Object>> initialOrders = new HashMap<>();

    Origins(Frames frames) {
        this.frames = frames;
    }

    static boolean isLambda(Class<?> type) {
        return type.isHidden() && type.isSynthetic();
    }

    @SuppressWarnings("unchecked") // It is only given what it ordered before.
    static @Nullable Comparator<Object> asComparator(@Nullable Object order) {
        return (Comparator<Object>) order;
    }

    /** What to store for the comparator of the container at hand, which may have none. */
    @Nullable Object comparatorOf(Object container) throws ReflectiveOperationException {
        Comparator<Object> order = orderOf(container);
        if (order == null || !isCode(order)) {
            return order;
        }
        Origin origin = constants.get(order);
        origin = origin != null ? origin : asConstructed(container, order);
        origin = origin != null ? origin : asConstant(order);
        return origin != null ? origin : order;
    }

    private static boolean isCode(Comparator<?> order) {
        StoredType type = StoredTypes.of(order.getClass());
        return type == TYPE
                || (type.description.name().equals("reversed") && isCode(order.reversed()));
    }

    private static @Nullable Comparator<Object> orderOf(@Nullable Object container) {
        if (container instanceof SortedMap<?, ?> map) {
            return asComparator(map.comparator());
        } else if (container instanceof SortedSet<?> set) {
            return asComparator(set.comparator());
        } else if (container instanceof PriorityQueue<?> queue) {
            return asComparator(queue.comparator());
        }
        return container instanceof PriorityBlockingQueue<?> queue
                ? asComparator(queue.comparator())
                : null;
    }

    private @Nullable Origin asConstructed(Object container, Comparator<Object> order)
            throws ReflectiveOperationException {
        Frame holder = frames.depth() < 2 ? null : frames.at(frames.depth() - 2);
        if (holder == null || holder.index < 0 || !(holder.type instanceof ObjectType type)) {
            return null;
        }
        Field field = Objects.requireNonNull(type.fields.references[holder.index].slot()).field;
        if (field.getDeclaringClass() != holder.value().getClass()) {
            return null;
        }
        if (!initialOrders.containsKey(field)) {
            initialOrders.put(field, Optional.ofNullable(initialOrder(field)));
        }
        Comparator<Object> initial = asComparator(initialOrders.get(field).orElse(null));
        return initial == order || (initial != null && isLike(initial, order, container))
                ? new Origin(field)
                : null;
    }

    /**
     * What {@code Comparator.comparing} makes is new each time, and cannot be looked into. It
     * counts as the constructor's if nothing else could have made it, and it agrees on the
     * contents.
     */
    private boolean isLike(Comparator<Object> initial, Comparator<Object> order, Object container) {
        Class<?> holder = frames.at(frames.depth() - 2).value().getClass();
        if (initial.getClass() != order.getClass()
                || !Modules.isJdk(order.getClass())
                || holder.getDeclaredConstructors().length > 1) {
            return false;
        }
        Object[] keys =
                (container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container)
                        .toArray();
        for (int i = 1; i < keys.length; i++) {
            if (Integer.signum(initial.compare(keys[i - 1], keys[i]))
                    != Integer.signum(order.compare(keys[i - 1], keys[i]))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Object initialOrder(Field field) throws ReflectiveOperationException {
        return orderOf(field.get(new Instantiator(field.getDeclaringClass()).newInstance()));
    }

    /** Looks in the source files of the lambda, of what holds it, and of what it orders. */
    private @Nullable Origin asConstant(Object lambda) throws IllegalAccessException {
        Origin known = constants.get(lambda);
        if (known != null) {
            return known;
        }
        Set<Class<?>> hosts = new LinkedHashSet<>();
        hosts.add(lambda.getClass().getNestHost());
        for (int level = 0; level < frames.depth(); level++) {
            Object holder = frames.at(level).value();
            hosts.add(holder.getClass().getNestHost());
            Object keys = holder instanceof Map<?, ?> map ? map.keySet() : holder;
            if (keys instanceof Collection<?> all
                    && !all.isEmpty()
                    && all.iterator().next() != null) {
                hosts.add(all.iterator().next().getClass().getNestHost());
            }
        }
        hosts.removeIf(Modules::isJdk);
        for (Class<?> host : hosts) {
            for (Class<?> member : host.getNestMembers()) {
                for (Field field : member.getDeclaredFields()) {
                    if (mayHold(field, lambda) && field.get(null) == lambda) {
                        constants.put(lambda, new Origin(field));
                        return constants.get(lambda);
                    }
                }
            }
        }
        return null;
    }

    private static boolean mayHold(Field field, Object lambda) {
        return Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && field.getType().isInstance(lambda)
                && ClassLayout.tryOpen(field);
    }

    private static final class OriginType extends StoredType {
        OriginType() {
            super(JDK, "lambda");
        }

        @Override
        int write(Frame frame, ValueWriter writer) throws Misfit, IllegalAccessException {
            Origin origin =
                    frame.value() instanceof Origin given
                            ? given
                            : writer.origins().asConstant(frame.value());
            if (origin == null) {
                throw new Misfit(
                        "it is code with no name to be found by. Write it as a named class or an enum,"
                                + " keep it in a static final field of the class that holds it, or mark"
                                + " the field transient.");
            }
            writer.writeText(ClassNames.of(origin.field.getDeclaringClass()));
            writer.writeText(origin.field.getName());
            return 0;
        }

        @Override
        int read(Frame frame, ValueReader reader) throws ReflectiveOperationException {
            List<String> place = List.of(reader.readText(), reader.readText());
            try {
                if (!reader.remembered().containsKey(place)) {
                    reader.remembered()
                            .put(place, valueOf(reader.load(place.get(0)), place.get(1)));
                }
                frame.value = reader.remembered().get(place);
            } catch (Misfit e) {
                reader.fail(e);
            }
            return 0;
        }

        private static Object valueOf(Class<?> owner, String name)
                throws Misfit, ReflectiveOperationException {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name) && ClassLayout.tryOpen(field)) {
                    Object value =
                            Modifier.isStatic(field.getModifiers())
                                    ? field.get(null)
                                    : initialOrder(field);
                    if (value != null) {
                        return value;
                    }
                }
            }
            throw new Misfit(
                    "the field '"
                            + name
                            + "' of "
                            + owner.getName()
                            + " no longer gives it. Put it back"
                            + Misfit.OR_START_EMPTY);
        }

        @Override
        boolean hasIdentity() {
            return false;
        }
    }
}
