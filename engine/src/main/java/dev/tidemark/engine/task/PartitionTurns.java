package dev.tidemark.engine.task;

import dev.tidemark.source.ReadStatus;
import java.util.ArrayDeque;
import java.util.function.IntSupplier;

/**
 * Lets the partitions that are not paused take turns. Only so many complete ones have a place at
 * once, since each holds a file and its buffers. The others wait unopened.
 *
 * <p>Alignment must not wait for a partition that waits for a place. So one that is paused hands
 * its place on if it can, and where it cannot, those that wait lose their say until they get one.
 */
final class PartitionTurns implements PartitionOrder {
    private final PartitionCursors cursors;
    private final IntSupplier places;
    private final ArrayDeque<PartitionCursor> playing = new ArrayDeque<>();

    /**
     * Those that join during a round. They come after the playing ones, so that none starves, and
     * without another look at those, so that a pause costs no scan.
     */
    private final ArrayDeque<PartitionCursor> joining = new ArrayDeque<>();

    /** Waiting for a place, without a say and with one. */
    private final ArrayDeque<PartitionCursor> excused = new ArrayDeque<>();

    private final ArrayDeque<PartitionCursor> waiting = new ArrayDeque<>();
    private int placesTaken;
    private int placesOfPaused;

    PartitionTurns(PartitionCursors cursors, IntSupplier places) {
        this.cursors = cursors;
        this.places = places;
    }

    @Override
    public void add(PartitionCursor cursor) {
        if (!cursor.isComplete()) {
            joining.add(cursor);
        } else if (placesTaken < places.getAsInt()) {
            placesTaken++;
            joining.add(cursor);
        } else {
            waiting.add(cursor);
        }
    }

    @Override
    public int read(int budget) throws Exception {
        resume();
        while (!joining.isEmpty()) {
            playing.add(joining.remove());
        }
        int untried = playing.size();
        int reads = 0;
        while ((untried > 0 || !joining.isEmpty()) && reads < budget) {
            PartitionCursor cursor = untried-- > 0 ? playing.remove() : joining.remove();
            ReadStatus status = ReadStatus.MORE_AVAILABLE;
            while (status == ReadStatus.MORE_AVAILABLE
                    && reads < budget
                    && !cursor.pauseIfAhead()) {
                status = cursors.read(cursor);
                reads += status == ReadStatus.NOTHING_AVAILABLE ? 0 : 1;
            }
            endTurn(cursor);
            resume();
        }
        return reads;
    }

    private void endTurn(PartitionCursor cursor) throws Exception {
        cursor.realign();
        if (!cursor.isFinished() && !cursor.isPaused()) {
            playing.add(cursor);
        } else if (cursor.isComplete()) {
            if (!cursor.isOpen() || (isPlaceWanted() && cursor.setAside())) {
                handPlaceOn();
            } else {
                placesOfPaused++;
            }
        }
    }

    private boolean isPlaceWanted() {
        return !waiting.isEmpty() || !excused.isEmpty();
    }

    private void handPlaceOn() {
        if (!isPlaceWanted()) {
            placesTaken--;
            return;
        }
        PartitionCursor next = excused.isEmpty() ? waiting.remove() : excused.remove();
        next.setExcused(false);
        joining.add(next);
    }

    private void resume() {
        do {
            if (placesOfPaused == placesTaken) {
                excuseAllWaiting();
            }
        } while (resumeOne());
    }

    private void excuseAllWaiting() {
        while (!waiting.isEmpty()) {
            waiting.element().setExcused(true);
            excused.add(waiting.remove());
        }
    }

    private boolean resumeOne() {
        PartitionCursor cursor = cursors.pollResumed();
        if (cursor == null) {
            return false;
        }
        if (cursor.isComplete() && cursor.isOpen()) {
            placesOfPaused--;
            joining.add(cursor);
        } else {
            add(cursor);
        }
        return true;
    }

    @Override
    public boolean needsPolling() {
        return !playing.isEmpty();
    }
}
