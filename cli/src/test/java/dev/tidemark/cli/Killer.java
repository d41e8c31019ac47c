package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.store.CheckpointStore;
import dev.tidemark.engine.store.LocalDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Kills a job and starts it again until it ends, and then takes the next job. The seed decides the
 * jobs and the moments that are aimed at. Where a kill really fell is read from what it left.
 */
final class Killer {
    private enum Aim {
        START_UP,
        RECOVERY,
        WRITING,
        PUBLISHING,
        ANY_TIME
    }

    /** What a kill interrupted. */
    private enum Finding {
        START_UP,
        RECOVERY,
        HALF_WRITTEN_CHECKPOINT,
        OUTPUT_UNDER_WAY
    }

    private static final int CHECKPOINT_MILLIS = 20;
    private static final int MAX_PARALLELISM = 4;

    /** From so many on, killing goes on until each phase of a run has been met. */
    private static final int MANY_KILLS = 40;

    private final Path directory;
    private final Random random;
    private final int wanted;
    private final Victims victims;
    private final Queue<Aim> aims = new ArrayDeque<>();
    private final Map<Finding, Integer> findings = new EnumMap<>(Finding.class);
    private final List<String> history = new ArrayList<>();
    private long startUpNanos = TimeUnit.MILLISECONDS.toNanos(500);
    private long recoveryNanos = TimeUnit.MILLISECONDS.toNanos(200);
    private int kills;
    private int resumedMidway;
    private int jobs;

    Killer(Path directory, Random random, int wanted) throws IOException {
        this.directory = directory;
        this.random = random;
        this.wanted = wanted;
        this.victims = new Victims(directory, wanted);
    }

    void run(KilledJob.Maker maker) throws Exception {
        long firstSeed = random.nextLong();
        while (wantsMore()) {
            assertThat(jobs).as("jobs, after %s", describe()).isLessThan(wanted + 5);
            history.clear();
            Path home = Files.createDirectory(directory.resolve("job-" + ++jobs));
            runToEnd(maker.make(home, new Random(firstSeed + jobs)), home.resolve("state"));
        }
    }

    /** Kills that only ever met a job with nothing to lose would prove nothing. */
    private boolean wantsMore() {
        return kills < wanted
                || resumedMidway < Math.max(1, wanted / 4)
                || (wanted >= MANY_KILLS && findings.size() < Finding.values().length);
    }

    private void runToEnd(KilledJob job, Path state) throws Exception {
        Checkpoint start = null;
        boolean wasOver = false;
        int parallelism = 1 + random.nextInt(MAX_PARALLELISM);
        while (true) {
            // A restore at the same parallelism takes other paths, so that comes up too.
            if (random.nextInt(5) > 0) {
                parallelism =
                        1 + (parallelism + random.nextInt(MAX_PARALLELISM - 1)) % MAX_PARALLELISM;
            }
            boolean archives = isMidway(start) && victims.wantArchive();
            // One kill after the end of input is enough for a job.
            boolean isSpent = wasOver;
            wasOver = start != null && eventTimeOf(start) == Long.MAX_VALUE;
            Aim aim = wantsMore() && !archives && !isSpent ? nextAim(start) : null;
            String commandLine =
                    job.commandLine(
                            "--parallelism %d --checkpoint %s --checkpoint-every %dms"
                                    .formatted(parallelism, state, CHECKPOINT_MILLIS));
            if (history.isEmpty()) {
                history.add(commandLine);
            }
            history.add(
                    "  at parallelism %d from %s, kill aimed at %s"
                            .formatted(parallelism, describe(start), aim));
            try (Victim run = victims.start(commandLine, state, archives)) {
                if (aim != null) {
                    await(aim, run, start != null);
                    run.kill();
                }
                boolean killed = run.awaitEnd();
                Checkpoint newest = run.newestId() == 0 ? null : read(state);
                checkResumption(run, start, newest);
                if (!killed) {
                    job.checkAtEnd(run.messages());
                    return;
                }
                kills++;
                examine(job, run, start, newest);
                start = newest;
            }
        }
    }

    private Aim nextAim(Checkpoint start) {
        if (!isMidway(start) && random.nextInt(wanted) < 5) {
            // Of a few kills, none is spent on a job that has not got anywhere.
            return Aim.ANY_TIME;
        }
        if (aims.isEmpty()) {
            List<Aim> all = new ArrayList<>(List.of(Aim.values()));
            Collections.shuffle(all, random);
            aims.addAll(all);
        }
        return aims.remove();
    }

    private void await(Aim aim, Victim run, boolean resumes) throws Exception {
        double share = random.nextDouble();
        int checkpoints = 1 + random.nextInt(2) + (aim == Aim.ANY_TIME ? 1 : 0);
        long begun = System.nanoTime();
        if (aim == Aim.START_UP) {
            pause(share * startUpNanos);
            return;
        }
        run.await(
                () -> run.hasResumed() || run.newCheckpoints() > 0 || (!resumes && run.hasState()));
        startUpNanos = System.nanoTime() - begun;
        if (aim == Aim.RECOVERY) {
            pause(share * recoveryNanos);
            return;
        }
        run.await(() -> run.newCheckpoints() > 0);
        recoveryNanos = System.nanoTime() - begun - startUpNanos;
        run.await(() -> run.newCheckpoints() >= checkpoints);
        if (aim == Aim.WRITING) {
            run.await(run::hasHalfWrittenCheckpoint);
        } else {
            int spanMillis = aim == Aim.PUBLISHING ? CHECKPOINT_MILLIS / 2 : 3 * CHECKPOINT_MILLIS;
            pause(share * TimeUnit.MILLISECONDS.toNanos(spanMillis));
        }
    }

    private static void pause(double nanos) {
        LockSupport.parkNanos((long) nanos);
    }

    /** A run that began afresh would also end with the right files, so this is checked apart. */
    private void checkResumption(Victim run, Checkpoint start, Checkpoint newest)
            throws IOException {
        if (start == null) {
            return;
        }
        assertThat(newest).as("the newest checkpoint").isNotNull();
        if (newest.id() != start.id()) {
            assertThat(run.messages()).contains("(number " + start.id() + ",");
            assertThat(eventTimeOf(newest)).isGreaterThanOrEqualTo(eventTimeOf(start));
            resumedMidway += isMidway(start) ? 1 : 0;
        }
    }

    private void examine(KilledJob job, Victim run, Checkpoint start, Checkpoint newest)
            throws Exception {
        if (run.newCheckpoints() == 0) {
            note(run.hasResumed() ? Finding.RECOVERY : Finding.START_UP);
        } else if (run.hasHalfWrittenCheckpoint()) {
            note(Finding.HALF_WRITTEN_CHECKPOINT);
        }
        if (newest != null
                && job.checkAfterKill(newest)
                && (start == null || newest.id() != start.id())) {
            note(Finding.OUTPUT_UNDER_WAY);
        }
    }

    private void note(Finding finding) {
        findings.merge(finding, 1, Integer::sum);
    }

    private static Checkpoint read(Path state) throws IOException {
        return CheckpointStore.read(new LocalDisk(), state);
    }

    private static boolean isMidway(Checkpoint checkpoint) {
        return checkpoint != null
                && eventTimeOf(checkpoint) > Long.MIN_VALUE
                && eventTimeOf(checkpoint) < Long.MAX_VALUE;
    }

    private static long eventTimeOf(Checkpoint checkpoint) {
        return checkpoint.operators().stream()
                .filter(operator -> operator.id().equals("uid:window"))
                .flatMap(operator -> operator.subtasks().stream())
                .mapToLong(SavedSubtask::watermark)
                .max()
                .orElseThrow();
    }

    private static String describe(Checkpoint start) {
        return start == null ? "nothing" : "checkpoint " + start.id() + " at " + eventTimeOf(start);
    }

    /** The runs of the latest job. */
    String history() {
        return String.join("\n", history);
    }

    String describe() {
        return "%d kills of %d jobs; %d runs went on from the middle of the input; kills met %s"
                .formatted(kills, jobs, resumedMidway, new TreeMap<>(findings));
    }
}
