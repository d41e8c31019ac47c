package dev.tidemark.engine.schedule;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ThreadSchedulerTest {
    private final ThreadScheduler scheduler = new ThreadScheduler("test", 1);

    @Test
    void aStepThatThrowsIsReportedBeforeTheJobEnds() throws Exception {
        Error crash = new OutOfMemoryError();
        List<Throwable> crashes = new CopyOnWriteArrayList<>();
        CompletableFuture<List<Throwable>> knownAtEnd = new CompletableFuture<>();
        Alarm alarm =
                scheduler.add(
                        () -> {
                            throw crash;
                        });
        scheduler.start(() -> knownAtEnd.complete(List.copyOf(crashes)), crashes::add);

        alarm.wake();

        assertThat(knownAtEnd.get(30, SECONDS)).containsExactly(crash);
    }

    @Test
    void aWorkerFinishesWhatALentThreadBeganIfThatDoesNotReturn() throws Exception {
        List<Thread> steps = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> ended = new CompletableFuture<>();
        Alarm alarm =
                scheduler.add(
                        () -> {
                            steps.add(Thread.currentThread());
                            return steps.size() == 1 ? Task.Next.AGAIN : Task.Next.DONE;
                        });
        scheduler.start(() -> ended.complete(null), ended::completeExceptionally);

        alarm.lendThread();
        ended.get(30, SECONDS);
        alarm.lendThread();

        assertThat(steps).hasSize(2).first().isSameAs(Thread.currentThread());
        assertThat(steps.get(1)).isNotSameAs(Thread.currentThread());
    }

    @Test
    void aWorkerHasTheClassLoaderOfTheJobWhoeverWakesItsTask() throws Exception {
        CompletableFuture<ClassLoader> seen = new CompletableFuture<>();
        Alarm alarm =
                scheduler.add(
                        () -> {
                            seen.complete(Thread.currentThread().getContextClassLoader());
                            return Task.Next.DONE;
                        });
        scheduler.start(() -> {}, seen::completeExceptionally);
        Thread foreign = new Thread(alarm::wake);
        foreign.setContextClassLoader(ClassLoader.getPlatformClassLoader());

        foreign.start();

        assertThat(seen.get(30, SECONDS)).isSameAs(Thread.currentThread().getContextClassLoader());
    }

    @Test
    void aLentThreadHasTheClassLoaderOfTheJobForThatStepOnly() throws Exception {
        List<ClassLoader> seen = new CopyOnWriteArrayList<>();
        Runnable look = () -> seen.add(Thread.currentThread().getContextClassLoader());
        Alarm alarm =
                scheduler.add(
                        () -> {
                            look.run();
                            return Task.Next.DONE;
                        });
        Thread lender =
                new Thread(
                        () -> {
                            alarm.lendThread();
                            look.run();
                        });
        lender.setContextClassLoader(ClassLoader.getPlatformClassLoader());

        lender.start();
        lender.join();

        assertThat(seen)
                .containsExactly(
                        Thread.currentThread().getContextClassLoader(),
                        ClassLoader.getPlatformClassLoader());
    }
}
