package dev.tidemark.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.model.Event;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpgradeTest {
    @TempDir Path directory;
    @TempDir Path savepoints;
    private CountingJob job;

    @BeforeEach
    void countTwoRecords() throws Exception {
        job = new CountingJob(1, directory).start(2).deliver(0, "a@1000", "a@2000");
    }

    private String stopWithSavepoint() {
        return job.process.await(job.process.job.stopWithSavepoint(false, savepoints.toString()));
    }

    @Test
    void newOperatorStartsEmptyAndTheOthersKeepTheirState() throws Exception {
        job.stop().beforeWindow =
                events -> events.keyBy(Event::key).reduce((first, last) -> last).uid("new");

        job.start(3).deliver(0, "a@12000").stop();

        assertThat(job.rows()).containsExactly("a [0,10000) = 2");
    }

    @Test
    void stateThatNoOperatorClaimsIsRefusedUnlessItMayBeDropped() throws Exception {
        job.stop().windowUid = "renamed";

        assertThat(job.start(2).failure()).contains("'Counts' (uid counts)", "dropped");

        job.settings.setString("execution.state-recovery.ignore-unclaimed-state", "true");
        job.start(2).deliver(0, "a@3000", "a@12000").stop();
        assertThat(job.rows()).containsExactly("a [0,10000) = 1");
    }

    @Test
    void changedWindowSizeIsRefusedWithWhatDiffers() throws Exception {
        job.stop().windowMillis = 7_000;

        assertThat(job.start(2).failure()).contains("'Counts'", "size", "10000", "7000");
    }

    @Test
    void uidThatMovesToAnotherKindOfOperatorIsRefused() throws Exception {
        job.stop().windowUid = "other";
        job.beforeWindow = events -> events.map(event -> event).uid("counts");

        assertThat(job.start(2).failure()).contains("kind of operator was window");
    }

    @Test
    void savepointOutlastsLaterCheckpointsAndStartsAJobElsewhere(@TempDir Path elsewhere)
            throws Exception {
        String path = job.process.await(job.process.job.triggerSavepoint(directory.toString()));
        for (int later = 0; later < 5; later++) {
            job.checkpoint();
        }
        job.kill().settings.setString("execution.checkpointing.dir", elsewhere.toString());
        job.settings.setString("execution.state-recovery.path", path);
        job.world.partitions.get(0).set(0, new Event(0, "not read again", 0));

        job.start(1).deliver(0, "a@12000").stop();

        assertThat(job.rows()).containsExactly("a [0,10000) = 2");
    }

    @Test
    void sameCommandAfterACrashGoesOnInsteadOfBackToItsSavepoint() throws Exception {
        job.settings.setString("execution.state-recovery.path", stopWithSavepoint());
        job.start(1).deliver(0, "a@12000").checkpoint().kill();

        job.start(1).deliver(0, "a@22000").stop();

        assertThat(job.rows()).containsExactly("a [0,10000) = 2", "a [10000,20000) = 1");
    }

    @Test
    void savepointWinsOverCheckpointsThatDidNotStartFromIt() throws Exception {
        String path = stopWithSavepoint();
        job.start(1).deliver(0, "a@3000").checkpoint().kill();
        job.world.partitions.get(0).set(2, new Event(0, "b", 3000));
        job.settings.setString("execution.state-recovery.path", path);

        job.start(1).deliver(0, "a@12000").stop();

        assertThat(job.rows()).containsExactlyInAnyOrder("a [0,10000) = 2", "b [0,10000) = 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void savepointThatCannotBeWrittenIsRefusedAndTheJobGoesOn(boolean drains) throws Exception {
        String file = Files.createFile(savepoints.resolve("file")).toString();

        assertThatThrownBy(() -> job.process.await(job.process.job.stopWithSavepoint(drains, file)))
                .hasMessageContaining("Cannot write a savepoint to " + file);

        job.deliver(0, "a@3000", "a@12000").stop();
        assertThat(job.rows()).containsExactly("a [0,10000) = 3");
    }

    @Test
    void savepointWithNoDirectoryIsRefusedAndTheJobGoesOn() {
        assertThatThrownBy(() -> job.process.await(job.process.job.stopWithSavepoint(false, null)))
                .hasMessageContaining("setDefaultSavepointDirectory");

        assertThat(job.deliver(0, "a@12000").stop().rows()).containsExactly("a [0,10000) = 2");
    }
}
