package dev.tidemark.engine.task;

import dev.tidemark.engine.checkpoint.Restored;
import dev.tidemark.engine.flow.Receiver;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;
import dev.tidemark.engine.schedule.Task;
import dev.tidemark.plan.Node;
import org.jspecify.annotations.Nullable;

/** The life of one task: built and opened in its first step, and closed however the job ends. */
public final class Subtask implements Task {

    /** Builds a task's parts. That runs users' code, so it happens in the task's first step. */
    public interface Builder {
        /** Adds the operators to the chain, and returns what takes the feed's records. */
        Receiver buildOperators(Chain chain);

        Feed buildFeed(Chain chain) throws Exception;
    }

    private final Job job;
    private final Node head;
    private final int index;
    private final Place place;
    private final Builder builder;
    private final Interrupter interrupter = new Interrupter();
    private @Nullable Chain chain;
    private @Nullable Feed feed;
    private boolean inputIsOver;
    private boolean released;
    private volatile boolean closed;

    /**
     * Creates a task.
     *
     * @param head its first operator, which is blamed for what no other is
     */
    public Subtask(Job job, Node head, int index, Builder builder) {
        this.job = job;
        this.head = head;
        this.index = index;
        this.place = job.placeOf(head, index);
        this.builder = builder;
    }

    /** Hands the task to a scheduler, and has it woken when the job is stopped. */
    public Alarm addTo(Scheduler scheduler) {
        job.cuts().addTask();
        Alarm alarm = scheduler.add(this);
        job.fate()
                .onStop(
                        () -> {
                            interrupter.interrupt();
                            alarm.wake();
                        });
        return alarm;
    }

    @Override
    public Next step() {
        Next next = released ? Next.DONE : advance(false);
        if (released || job.fate().isStopping()) {
            next = feed == null || feed.stop() ? Next.DONE : Next.WAIT;
        }
        if (next == Next.DONE) {
            close();
        }
        return next;
    }

    /** Leaves the closing to a worker, where nothing interrupts it. */
    @Override
    public Next stepOnLentThread() {
        Next next = released ? Next.AGAIN : advance(true);
        return released || job.fate().isStopping() ? Next.AGAIN : next;
    }

    private Next advance(boolean onLentThread) {
        interrupter.enter();
        try {
            job.fate().throwIfStopping();
            if (feed == null || chain == null) {
                chain = new Chain(job, head, index);
                chain.open(builder.buildOperators(chain));
                feed = builder.buildFeed(chain);
                Restored restored = job.restoredOf(head);
                if (restored != null) {
                    feed.restore(restored);
                }
                feed.open();
                job.cuts().onTaskOpened();
            }
            Next next = inputIsOver ? Next.DONE : feed.advance();
            return next == Next.DONE ? rest(feed, chain.checkpoints()) : next;
        } catch (Throwable cause) {
            place.report(cause);
            return Next.WAIT;
        } finally {
            if (onLentThread) {
                interrupter.giveBack();
            } else {
                interrupter.leave();
            }
        }
    }

    /** With no input left, the task stays for as long as checkpoints need its state. */
    private Next rest(Feed done, Participant checkpoints) throws Exception {
        inputIsOver = true;
        released = checkpoints.rest(done);
        return checkpoints.isSaving() ? Next.AGAIN : Next.WAIT;
    }

    private void close() {
        try {
            if (feed != null) {
                feed.close();
            }
        } catch (Throwable cause) {
            place.reportFromClose(cause);
        } finally {
            closeChain();
        }
    }

    private void closeChain() {
        try {
            if (chain != null) {
                chain.close();
            }
        } finally {
            // The handle on the job must not keep its state, which may be what filled the heap.
            feed = null;
            chain = null;
            closed = true;
            job.fate().announceStop();
            job.cuts().onTaskClosed();
        }
    }

    public boolean isClosed() {
        return closed;
    }

    public Place place() {
        return place;
    }
}
