package dev.tidemark.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class JobExecutionResultTest {

    @Test
    void lateRecordsAreTotalledOverOperators() {
        Map<String, LateRecords> late =
                Map.of("a", new LateRecords(2, 10, 5), "b", new LateRecords(3, 4, 8));

        JobExecutionResult result =
                new JobExecutionResult(new JobID(), 2500, Map.of("n", 4), late, 1, 0);

        assertThat(result.getLateRecords()).isEqualTo(new LateRecords(5, 10, 8));
        assertThat(result.getNetRuntime(TimeUnit.SECONDS)).isEqualTo(2);
        assertThat(result.<Integer>getAccumulatorResult("n")).isEqualTo(4);
        assertThat(result.toString()).contains("late records: 5", "windows: 1");
    }

    @Test
    void jobIdSurvivesItsText() {
        JobID id = new JobID(1, -1);

        assertThat(id).hasToString("0000000000000001ffffffffffffffff");
        assertThat(JobID.fromHexString(id.toString())).isEqualTo(id);
        assertThatIllegalArgumentException().isThrownBy(() -> JobID.fromHexString("abcd"));
    }
}
