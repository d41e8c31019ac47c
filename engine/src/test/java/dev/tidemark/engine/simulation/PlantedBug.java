package dev.tidemark.engine.simulation;

import dev.tidemark.engine.checkpoint.Checkpoint;
import dev.tidemark.engine.checkpoint.SavedOperator;
import dev.tidemark.engine.checkpoint.SavedSubtask;
import dev.tidemark.engine.codec.Bytes;
import dev.tidemark.engine.store.CheckpointStore;
import dev.tidemark.engine.store.Disk;
import dev.tidemark.engine.store.SimulatedDisk;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Faults that an engine could have. They are planted around it, to show that they would be seen.
 */
enum PlantedBug {
    NONE,
    WATERMARK_IS_NOT_SAVED,
    WAITING_RECORDS_ARE_NOT_SAVED,
    DIRECTORY_IS_NOT_SYNCED;

    /** The disk as the engine sees it. */
    Disk wrap(SimulatedDisk disk) {
        if (this != DIRECTORY_IS_NOT_SYNCED) {
            return disk;
        }
        return (Disk)
                Proxy.newProxyInstance(
                        Disk.class.getClassLoader(),
                        new Class<?>[] {Disk.class},
                        (proxy, method, arguments) -> {
                            try {
                                return method.getName().equals("syncDirectory")
                                        ? null
                                        : method.invoke(disk, arguments);
                            } catch (InvocationTargetException thrown) {
                                throw thrown.getCause();
                            }
                        });
    }

    /** Takes out of the newest checkpoint what the faulty engine would never have put in. */
    void betweenRuns(SimulatedDisk disk) throws IOException {
        if (this == NONE || this == DIRECTORY_IS_NOT_SYNCED) {
            return;
        }
        try (CheckpointStore store = CheckpointStore.open(disk, Simulation.DIRECTORY, 1)) {
            Checkpoint newest = store.newest();
            if (newest != null) {
                store.write(
                        new Checkpoint(
                                store.highestId() + 1,
                                newest.timestamp(),
                                newest.jobName(),
                                newest.stage(),
                                newest.releasesOutput(),
                                newest.facts(),
                                newest.operators().stream().map(this::spoil).toList()));
            }
        }
    }

    private SavedOperator spoil(SavedOperator operator) {
        List<SavedSubtask> subtasks = operator.subtasks().stream().map(this::spoil).toList();
        return new SavedOperator(operator.id(), operator.name(), subtasks);
    }

    private SavedSubtask spoil(SavedSubtask saved) {
        Map<String, Bytes> sections = new HashMap<>(saved.sections());
        if (this == WAITING_RECORDS_ARE_NOT_SAVED) {
            sections.keySet().removeIf(name -> name.startsWith("waiting/"));
        }
        long watermark = this == WATERMARK_IS_NOT_SAVED ? Long.MIN_VALUE : saved.watermark();
        return new SavedSubtask(watermark, saved.finished(), saved.settings(), sections);
    }
}
