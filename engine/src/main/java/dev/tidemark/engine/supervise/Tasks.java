package dev.tidemark.engine.supervise;

import dev.tidemark.engine.job.Place;
import dev.tidemark.engine.status.Topology;
import java.util.List;

/** The tasks of one attempt, as its supervisor sees them. */
public interface Tasks extends Topology {

    /** Gives every task a step, and has blocked senders look again at why they wait. */
    void wakeAll();

    boolean areAllClosed();

    /** The first operators of the tasks that have not closed. */
    List<Place> stillOpen();
}
