package dev.tidemark.engine.supervise;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.Cut;
import dev.tidemark.engine.checkpoint.Cuts;
import dev.tidemark.engine.checkpoint.OperatorIds;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.engine.job.Job;
import dev.tidemark.engine.supervise.Requests.Request;
import dev.tidemark.engine.supervise.Requests.Then;
import dev.tidemark.internal.Warnings;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Takes the checkpoints of one attempt: begins each cut, stores it, and tells the tasks. */
final class Coordinator {
    static final long NEVER = Long.MAX_VALUE;

    private final Job job;
    private final Cuts cuts;
    private final Checkpointing settings;
    private final Tasks tasks;
    private final Keeper keeper;
    private final Requests requests;
    private @Nullable Cut underWay;
    private @Nullable Request serving;
    private long timeoutAt;
    private long dueAt;
    private int failuresInARow;
    private boolean opened;
    private boolean over;

    Coordinator(Job job, Tasks tasks, Keeper keeper, Requests requests) {
        this.job = job;
        this.cuts = job.cuts();
        this.settings = job.plan().checkpointing();
        this.tasks = tasks;
        this.keeper = keeper;
        this.requests = requests;
        // Where a source starts, such as at the latest offsets, must survive the earliest crash.
        dueAt = keeper.hasDirectory() ? now() : afterInterval();
        if (job.resumedStage() != Checkpoint.Stage.RUNNING) {
            // Time is at its end. The job runs only to release what output was still pending.
            cuts.drain();
        }
    }

    private long now() {
        return job.clock().relativeTimeMillis();
    }

    private long afterInterval() {
        return settings.isEnabled() ? Saturating.plus(now(), settings.intervalMillis()) : NEVER;
    }

    /** Does what is due, and returns the milliseconds until more will be. */
    long step() throws Exception {
        if (!opened && cuts.haveAllOpened()) {
            opened = true;
            job.forgetRestoredState();
            startTimeout();
        }
        if (underWay != null && cuts.haveAllCrossed()) {
            complete(underWay);
        }
        if (underWay == null && !over) {
            beginIfDue();
        }
        if (underWay != null && now() >= timeoutAt) {
            startTimeout();
            countFailure(timeout(underWay), false);
        }
        long next = underWay != null ? timeoutAt : over || cuts.isDraining() ? NEVER : dueAt;
        return next == NEVER ? NEVER : Math.max(0, next - now());
    }

    /** A slow restore does not count against a checkpoint, or each restart would time out too. */
    private void startTimeout() {
        boolean runs = opened || requests.isEnding();
        timeoutAt = runs ? Saturating.plus(now(), settings.timeoutMillis()) : NEVER;
    }

    private void beginIfDue() {
        Request request = requests.peek();
        while (request != null && !canServe(request)) {
            request = requests.peek();
        }
        serving = request;
        if (request != null && request.then() != Then.GO_ON) {
            requests.markEnding();
        }
        if (request != null && request.then() == Then.DRAIN && !cuts.isDraining()) {
            cuts.drain();
            tasks.wakeAll();
        }
        boolean saves =
                settings.isEnabled() || (request != null && request.savepointDirectory() != null);
        if (cuts.haveAllFinished()) {
            if (cuts.keepsFinishedTasks()) {
                begin(saves, true);
            }
        } else if (cuts.isDraining()) {
            // No cut may show event time at its end in a job that seems to have more to do.
            return;
        } else if (request != null) {
            begin(saves, request.then() == Then.STOP);
        } else if (settings.isEnabled() && (now() >= dueAt || cuts.isRequested())) {
            begin(true, false);
        }
    }

    /** Refuses a savepoint that is bound to fail, while the job can still go on. */
    private boolean canServe(Request request) {
        Path directory = request.savepointDirectory();
        if (directory == null || request.equals(serving)) {
            return true;
        }
        try {
            keeper.requireRoomForSavepoint(directory, job.getJobId().toString());
        } catch (IOException cause) {
            refuse(request, cause);
            return false;
        }
        if (cuts.tryKeepFinishedTasks()) {
            return true;
        }
        refuse(
                request,
                new IllegalStateException(
                        "No savepoint can be taken, because part of the job has finished and its"
                                + " state is gone. Enable checkpoints to have it kept."));
        return false;
    }

    private void refuse(Request request, Throwable reason) {
        requests.remove(request);
        request.reply().completeExceptionally(reason);
    }

    private void begin(boolean saves, boolean last) {
        underWay = new Cut(keeper.nextId(), job.clock().absoluteTimeMillis(), saves, last);
        startTimeout();
        dueAt = afterInterval();
        if (saves) {
            keeper.setRecord(keeper.record().begun());
        }
        cuts.begin(underWay);
        tasks.wakeAll();
    }

    private void complete(Cut cut) throws Exception {
        underWay = null;
        try {
            String savepoint = cut.saves() ? store(assemble(cut)) : "";
            failuresInARow = 0;
            cuts.complete(cut.id());
            over = cut.last();
            if (serving != null) {
                requests.remove(serving);
                serving.reply().complete(savepoint);
            }
        } catch (IOException cause) {
            if (serving != null && serving.then() == Then.GO_ON) {
                refuse(serving, cause);
            }
            countFailure(cause, cut.last());
            cuts.abort(cut.id());
        }
        dueAt = Math.max(dueAt, Saturating.plus(now(), settings.minPauseMillis()));
        tasks.wakeAll();
    }

    /** Returns the path of the savepoint, or an empty text if none was asked for. */
    private String store(Checkpoint checkpoint) throws IOException {
        keeper.keep(checkpoint);
        keeper.setRecord(keeper.record().stored(checkpoint, job.clock().absoluteTimeMillis()));
        Request request = serving;
        Path directory = request == null ? null : request.savepointDirectory();
        if (request == null || directory == null) {
            return "";
        }
        try {
            return keeper.keepAsSavepoint(checkpoint, directory).toString();
        } catch (IOException cause) {
            refuse(request, cause);
            if (request.then() != Then.GO_ON && !keeper.hasDirectory()) {
                // With its state nowhere else, the job must not pass for having stopped well.
                throw cause;
            }
            return "";
        }
    }

    private Checkpoint assemble(Cut cut) {
        List<String> ids = OperatorIds.of(job.plan());
        List<SavedOperator> operators = new ArrayList<>();
        boolean finished = true;
        for (Node node : job.plan().nodes()) {
            List<SavedSubtask> subtasks = cuts.takeSaved(node.id());
            operators.add(new SavedOperator(ids.get(node.id()), node.name(), subtasks));
            for (SavedSubtask subtask : subtasks) {
                finished &= subtask.finished();
            }
        }
        Checkpoint.Stage stage = job.resumedStage();
        if (finished && stage == Checkpoint.Stage.RUNNING) {
            stage = cuts.isDraining() ? Checkpoint.Stage.DRAINED : Checkpoint.Stage.FINISHED;
        }
        return new Checkpoint(
                cut.id(),
                cut.timestamp(),
                job.getJobName(),
                stage,
                cuts.releasesOutput(),
                keeper.facts(),
                operators);
    }

    private TimeoutException timeout(Cut cut) {
        return new TimeoutException(
                "Checkpoint "
                        + cut.id()
                        + " is not complete after "
                        + settings.timeoutMillis()
                        + " ms. A function is blocked or slow, or a source keeps its checkpoint"
                        + " lock. Mend that, or raise the checkpoint timeout.");
    }

    private void countFailure(Exception cause, boolean fatal) throws Exception {
        keeper.setRecord(keeper.record().givenUp());
        if (fatal || ++failuresInARow > settings.tolerableFailures()) {
            throw cause;
        }
        Warnings.warn(
                Checkpointing.class,
                cause.getMessage() + " The job goes on, and its earlier checkpoints stand.");
    }
}
