package dev.tidemark.engine.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.model.Event;
import dev.tidemark.job.JobStatus;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestartScenariosTest {
    @TempDir Path directory;

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "3,1", "2,2"})
    void s21ClosedWindowStaysClosedAfterARestore(int before, int after) throws Exception {
        CountingJob job = new CountingJob(1, directory).start(before);
        job.deliver(0, "a@1000", "a@12000").checkpoint().kill();
        assertThat(job.rows()).containsExactly("a [0,10000) = 1");

        job.start(after).deliver(0, "a@2000", "a@21000").stop();

        assertThat(job.rows()).containsExactly("a [0,10000) = 1", "a [10000,20000) = 1");
        assertThat(job.late()).containsExactly("a@2000");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "3,1", "2,2"})
    void s22EveryPartitionsOwnWatermarkSurvivesARestore(int before, int after) throws Exception {
        CountingJob job = new CountingJob(2, directory).start(before);
        job.deliver(0, "a@1000", "a@25000").deliver(1, "b@2000").checkpoint().kill();
        assertThat(job.rows()).isEmpty();

        job.start(after).deliver(1, "b@26000").stop();

        assertThat(job.rows()).containsExactlyInAnyOrder("a [0,10000) = 1", "b [0,10000) = 1");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "3,1"})
    void s23StoppingAJobIsNotTheEndOfItsInput(int before, int after) throws Exception {
        CountingJob job = new CountingJob(1, directory).start(before);
        job.deliver(0, "a@1000", "a@2000").stop();
        assertThat(job.rows()).isEmpty();
        assertThat(job.process.job.getJobStatus().join()).isEqualTo(JobStatus.FINISHED);

        job.start(after).deliver(0, "a@3000", "a@12000").stop();

        assertThat(job.rows()).containsExactly("a [0,10000) = 3");
        assertThat(job.late()).isEmpty();
    }

    @Test
    void s23DrainingFiresAllWindowsAndTheJobCannotGoOnAfterIt() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(2).deliver(0, "a@1000", "a@2000");
        job.process.await(job.process.job.drain());
        assertThat(job.rows()).containsExactly("a [0,10000) = 2");

        job.world.partitions.get(0).add(new Event(0, "a", 3000));
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        PrintStream original = System.err;
        System.setErr(new PrintStream(warnings, true, UTF_8));
        try {
            job.start(2).process.await(job.process.job.getJobExecutionResult());
        } finally {
            System.setErr(original);
        }

        assertThat(warnings.toString(UTF_8)).contains("was drained", "would be late");
        assertThat(job.late()).isEmpty();
        assertThat(job.rows()).containsExactly("a [0,10000) = 2");
    }

    @Test
    void lateRecordsAreCountedOnceOverAllRuns() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(3);
        job.deliver(0, "a@12000", "a@1", "b@2").checkpoint().deliver(0, "c@3").kill();

        job.start(2).deliver(0, "d@4").stop();

        assertThat(job.process.job.getJobExecutionResult().join().getLateRecords().count())
                .isEqualTo(4);
        assertThat(job.late()).containsExactlyInAnyOrder("a@1", "b@2", "c@3", "d@4");
    }

    @Test
    void finishedJobWritesNothingTwice() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(2).deliver(0, "a@1000");
        job.world.bounded = true;
        job.process.await(job.process.job.getJobExecutionResult());

        job.start(3).process.await(job.process.job.getJobExecutionResult());

        assertThat(job.rows()).containsExactly("a [0,10000) = 1");
    }

    @Test
    void failedJobRestartsFromItsLastCheckpointAfterASecond() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(2).deliver(0, "a@1000").checkpoint();
        job.world.failureDue = true;
        job.deliver(0, "a@2000", "a@12000");
        job.pass(999);
        assertThat(job.process.job.getJobStatus().join()).isEqualTo(JobStatus.RESTARTING);

        job.pass(1);
        assertThat(job.process.job.getJobStatus().join()).isEqualTo(JobStatus.RUNNING);
        job.pass(200);

        assertThat(job.stop().rows()).containsExactly("a [0,10000) = 2");
    }

    @Test
    void jobThatIsCancelledWhileItWaitsToRestartIsCancelled() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(1);
        job.world.failureDue = true;
        job.deliver(0, "a@2000", "a@12000").kill();

        assertThat(job.process.job.getJobStatus().join()).isEqualTo(JobStatus.CANCELED);
    }

    @Test
    void secondJobOnTheSameDirectoryIsRefused() throws Exception {
        CountingJob job = new CountingJob(1, directory).start(1).deliver(0, "a@1000");
        SimulatedProcess first = job.process;

        assertThat(job.start(1).failure()).contains(directory.toString(), "in use");

        job.process = first;
        assertThat(job.deliver(0, "a@12000").stop().rows()).containsExactly("a [0,10000) = 1");
    }
}
