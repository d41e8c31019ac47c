package dev.tidemark.benchmarks.workload;

import java.io.PrintStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All of the job with large state that is the same on every engine, its measurements included. The
 * job has parallelism 1, and keeps a sum for each key in value state. An event whose value is
 * {@link #QUESTION} asks for its key's sum.
 */
public final class ManyKeys {
    public static final String SAVE = "save";
    public static final String RESTORE = "restore";
    public static final long QUESTION = 0;
    public static final int EVENTS_AFTER_RESTORE = 10_000;

    /** From the end of one checkpoint to the start of the next. */
    public static final long MILLIS_BETWEEN_CHECKPOINTS = 1_000;

    public static final int RETAINED_CHECKPOINTS = 3;

    /** A prime, so that its multiples go through all keys before any comes again. */
    private static final long STRIDE = 2_654_435_761L;

    /** Starts the job on one engine. */
    public interface Starter {
        /** Either path may be null. */
        Started start(@Nullable String checkpointDirectory, @Nullable String restoreFrom)
                throws Exception;
    }

    /** A job that runs. */
    public record Started(CompletableFuture<?> end, Runnable cancel) {}

    /** A checkpoint that had all keys, and the number of events in it. */
    public record Taken(long id, long events, long pauseNanos) {
        public static Taken parse(String line) {
            String[] words = line.split(" ", -1);
            return new Taken(
                    Long.parseLong(words[0]), Long.parseLong(words[1]), Long.parseLong(words[2]));
        }
    }

    /** The running job's. It is static because engines hand out copies of functions. */
    private static volatile ManyKeys current = new ManyKeys(1, false);

    private final int keys;
    private final boolean endless;
    private final BlockingQueue<Taken> taken = new LinkedBlockingQueue<>();
    private final Tally answers = new Tally();
    private volatile boolean cancelled;
    private volatile @Nullable Taken underWay;

    // The source's, under its checkpoint lock.
    private long next;

    // The keyed function's.
    private long firstEventAt;
    private long lastEventAt;
    private long longestGap;

    private ManyKeys(int keys, boolean endless) {
        this.keys = keys;
        this.endless = endless;
    }

    public static ManyKeys current() {
        return current;
    }

    public static Event eventAt(long index, int keys) {
        return new Event(index % keys * STRIDE % keys, 0, Events.at(index).value);
    }

    /** The main method of an engine's JVM: {@code TASK KEYS TIMES PATH}. */
    @SuppressWarnings("CatchAndPrintStackTrace") // Standard error is the log.
    public static void serve(String[] args, Starter engine) {
        PrintStream out = System.out;
        System.setOut(System.err);
        try {
            int keys = Integer.parseInt(args[1]);
            int times = Integer.parseInt(args[2]);
            if (args[0].equals(SAVE)) {
                save(engine, keys, times, args[3], out);
            } else {
                restore(engine, keys, times, args[3], out);
            }
        } catch (Throwable e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private static void save(Starter engine, int keys, int times, String directory, PrintStream out)
            throws Exception {
        current = new ManyKeys(keys, true);
        Started job = engine.start(directory, null);
        for (int left = times; left > 0; ) {
            Taken checkpoint = current.taken.poll(100, TimeUnit.MILLISECONDS);
            if (checkpoint != null) {
                out.println(checkpoint.id + " " + checkpoint.events + " " + checkpoint.pauseNanos);
                left--;
            } else if (job.end.isDone()) {
                throw new IllegalStateException("The job ended: " + job.end.get());
            }
        }
        job.cancel.run();
    }

    private static void restore(
            Starter engine, int keys, int times, String checkpoint, PrintStream out)
            throws Exception {
        // An engine's first start in a JVM loads its classes, which is no part of a restore.
        current = new ManyKeys(1, false);
        engine.start(null, null).end.get();
        for (int i = 0; i < times; i++) {
            current = new ManyKeys(keys, false);
            System.gc();
            long start = System.nanoTime();
            engine.start(null, checkpoint).end.get();
            out.println(new Run(current.firstEventAt - start, current.answers.totals()).toLine());
        }
    }

    /** The source's loop. A job that is to end does so by asking for every sum. */
    public void emit(Object checkpointLock, Consumer<Event> out) {
        long end = endless ? Long.MAX_VALUE : next + EVENTS_AFTER_RESTORE;
        while (next < end && !cancelled) {
            synchronized (checkpointLock) {
                out.accept(eventAt(next++, keys));
            }
        }
        for (int key = 0; key < keys && !cancelled; key++) {
            out.accept(new Event(key, 0, QUESTION));
        }
    }

    public void cancel() {
        cancelled = true;
    }

    /** The source calls this as it saves, and saves the answer. */
    public long onSnapshot(long checkpointId) {
        if (next >= keys) {
            underWay = new Taken(checkpointId, next, 0);
        }
        return next;
    }

    public void resumeAt(long saved) {
        next = saved;
    }

    /** The keyed function calls this for each event. */
    public void onEvent() {
        long now = System.nanoTime();
        if (firstEventAt == 0) {
            firstEventAt = now;
        } else if (underWay != null) {
            longestGap = Math.max(longestGap, now - lastEventAt);
        }
        lastEventAt = now;
    }

    /** The keyed function calls this when it hears that a checkpoint is complete. */
    public void onComplete(long checkpointId) {
        Taken checkpoint = underWay;
        if (checkpoint != null && checkpoint.id == checkpointId) {
            // A gap that lasts until now counts too.
            long pause = Math.max(longestGap, System.nanoTime() - lastEventAt);
            underWay = null;
            longestGap = 0;
            taken.add(new Taken(checkpointId, checkpoint.events, pause));
        }
    }

    public void onAnswer(long sum) {
        answers.add(sum);
    }
}
