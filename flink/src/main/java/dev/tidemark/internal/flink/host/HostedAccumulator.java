package dev.tidemark.internal.flink.host;

import dev.tidemark.accumulator.Accumulator;
import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.internal.flink.value.Shipped;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Carries the user's accumulators of one name to the JobManager, and their total to the client. */
public final class HostedAccumulator
        implements org.apache.flink.api.common.accumulators.Accumulator<
                Object, HostedAccumulator.Total> {
    private static final long serialVersionUID = 1L;

    /** The result. Flink's web page shows its text. */
    public record Total(Shipped<Serializable> value, String text) implements Serializable {
        @Override
        public String toString() {
            return text;
        }
    }

    private final String name;
    private final JobClasses classes;
    private transient List<Accumulator<?, ?>> parts = new CopyOnWriteArrayList<>();

    HostedAccumulator(String name, Accumulator<?, ?> first, JobClasses classes) {
        this.name = name;
        this.classes = classes;
        parts.add(first);
    }

    void include(Accumulator<?, ?> part) {
        if (part.getClass() != parts.get(0).getClass()) {
            throw new UnsupportedOperationException(
                    "The accumulator '"
                            + name
                            + "' is a "
                            + parts.get(0).getClass().getName()
                            + " elsewhere in the job, and a "
                            + part.getClass().getName()
                            + " here. Give the two different names.");
        }
        parts.add(part);
    }

    @SuppressWarnings("unchecked")
    private Accumulator<Object, Serializable> merged() {
        Accumulator<Object, Serializable> total =
                (Accumulator<Object, Serializable>) parts.get(0).clone();
        for (int i = 1; i < parts.size(); i++) {
            total.merge((Accumulator<Object, Serializable>) parts.get(i));
        }
        return total;
    }

    @Override
    public Total getLocalValue() {
        Serializable value = merged().getLocalValue();
        return new Total(Shipped.of(value, classes), String.valueOf(value));
    }

    @Override
    public void merge(org.apache.flink.api.common.accumulators.Accumulator<Object, Total> other) {
        include(((HostedAccumulator) other).merged());
    }

    @Override
    public HostedAccumulator clone() {
        return new HostedAccumulator(name, merged(), classes);
    }

    @Override
    public void add(Object value) {
        throw new UnsupportedOperationException("Values go to the user's own accumulator.");
    }

    @Override
    public void resetLocal() {
        parts.forEach(Accumulator::resetLocal);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(Shipped.of(merged(), classes));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        parts = new CopyOnWriteArrayList<>();
        parts.add((Accumulator<?, ?>) ((Shipped<?>) in.readObject()).unpack());
    }
}
