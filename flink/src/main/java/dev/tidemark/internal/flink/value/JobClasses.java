package dev.tidemark.internal.flink.value;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the loader of a job's classes wherever a part of the job arrives. On a cluster in the
 * submitting JVM that is the submitter's own, so no jars are needed and static fields are shared.
 */
public final class JobClasses implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Map<UUID, ClassLoader> LENT = new ConcurrentHashMap<>();

    private final UUID id = UUID.randomUUID();
    private transient ClassLoader loader;

    public JobClasses(ClassLoader loader) {
        this.loader = loader;
    }

    /** The classes of the job that the calling thread works for. */
    public static JobClasses ofThisThread() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return new JobClasses(context != null ? context : JobClasses.class.getClassLoader());
    }

    public ClassLoader loader() {
        return loader;
    }

    /** Lets the tasks in this JVM use the submitter's loader, until {@link #withdraw}. */
    public void lend() {
        LENT.put(id, loader);
    }

    public void withdraw() {
        LENT.remove(id);
    }

    Class<?> load(String name) throws ClassNotFoundException {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            return Class.forName(name, false, JobClasses.class.getClassLoader());
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        // While Flink deserializes a part of a job, the thread has that job's loader.
        loader = LENT.getOrDefault(id, ofThisThread().loader);
    }
}
