package dev.tidemark.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.internal.flink.LocalCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Holds the Flink runner to the embedded engine. {@code bin/conformance flink} runs more jobs. */
@Isolated
class FlinkRunnerRandomJobsTest {
    private static final int COUNT = Integer.getInteger("conformance.count", 12);
    private static final long FIRST_SEED = Long.getLong("conformance.seed", 0);
    private static final int SLOTS = 6;

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS) // Each job has its own, much shorter limit.
    void bothRunnersGiveTheSameResults(@TempDir Path classes) throws Exception {
        List<String> differences = new ArrayList<>();
        int withRows = 0;
        try (TidemarkResults tidemark = new TidemarkResults(classes);
                LocalCluster unused = LocalCluster.share(SLOTS)) {
            for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
                RandomJob job = RandomJob.of(seed);
                var embedded = tidemark.of(job, false);
                withRows += embedded.isEmpty() || embedded.containsKey("failure") ? 0 : 1;
                Difference.between(tidemark.onFlinkRunner(job), embedded)
                        .ifPresent(rows -> differences.add("Seed " + job.seed() + ":\n" + rows));
            }
        }
        differences.forEach(System.out::println);
        System.out.printf(
                "%d of %d jobs agree on both runners%n", COUNT - differences.size(), COUNT);
        assertThat(differences).isEmpty();
        assertThat(withRows).isGreaterThanOrEqualTo(COUNT * 3 / 4);
    }
}
