package dev.tidemark.engine.task;

import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.schedule.Alarm;
import dev.tidemark.engine.schedule.Scheduler;

/** Runs work that may block on a thread of its own, and wakes a task when it is over. */
final class SourceThread {

    /** What is run. What it throws fails the job. */
    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }

    private final String name;
    private final Place place;
    private final Scheduler scheduler;
    private final Alarm alarm;
    private final Interrupter interrupter = new Interrupter();
    private volatile boolean running;

    SourceThread(String role, Place place, Scheduler scheduler, Alarm alarm) {
        this.name = role + " " + place;
        this.place = place;
        this.scheduler = scheduler;
        this.alarm = alarm;
    }

    void start(Work work) {
        running = true;
        scheduler.runOnOwnThread(name, () -> run(work));
    }

    private void run(Work work) {
        interrupter.enter();
        try {
            place.fate().throwIfStopping();
            work.run();
        } catch (Throwable cause) {
            place.report(cause);
        } finally {
            interrupter.leave();
            running = false;
            alarm.wake();
        }
    }

    boolean isRunning() {
        return running;
    }

    void interrupt() {
        interrupter.interrupt();
    }
}
