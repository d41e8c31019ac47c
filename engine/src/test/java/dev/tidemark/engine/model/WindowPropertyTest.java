package dev.tidemark.engine.model;

import static dev.tidemark.engine.model.ModelJobs.LATE;
import static dev.tidemark.engine.model.ModelJobs.NO_RECORD_IS_LATE;
import static dev.tidemark.engine.model.ModelJobs.contents;
import static dev.tidemark.engine.model.ModelJobs.sorted;
import static dev.tidemark.engine.model.ModelJobs.strategy;
import static dev.tidemark.engine.model.ModelJobs.window;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.Collected;
import dev.tidemark.engine.model.ModelJobs.Form;
import dev.tidemark.engine.model.NaiveModel.Firing;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.stream.DataStream;
import dev.tidemark.stream.SingleOutputStreamOperator;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random jobs against {@link NaiveModel}. Run more with {@code -Dtidemark.seeds=N}. */
class WindowPropertyTest {

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("tidemark.seeds", 150));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOperatorEqualsTheModelInRepeatableMode(long seed) throws Exception {
        RandomInput job = RandomInput.of(seed);
        NaiveModel model = NaiveModel.run(job.partitions(), job.bound(), job.shape());
        for (Form form : Form.values()) {
            StreamExecutionEnvironment env = environment(job.parallelism(), true);
            SingleOutputStreamOperator<Firing> firings =
                    window(read(job, env, job.bound(), seed), job.shape(), form);
            List<Firing> results = Collected.inOrder(firings);
            List<Event> late = Collected.inOrder(firings.getSideOutput(LATE));

            JobExecutionResult result = env.execute();

            List<Firing> expected = form == Form.COMBINABLE ? sorted(model.firings) : model.firings;
            assertThat(results).as("%s %s", form, job.shape()).isEqualTo(expected);
            assertThat(late).as("%s %s", form, job.shape()).isEqualTo(model.late);
            assertThat(result.getLateRecords().count()).isEqualTo(model.late.size());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void periodicWatermarksThatWaitLongEnoughLoseNothing(long seed) throws Exception {
        RandomInput job = RandomInput.of(seed);
        NaiveModel model = NaiveModel.run(job.partitions(), NO_RECORD_IS_LATE, job.shape());
        for (Form form : Form.values()) {
            StreamExecutionEnvironment env = environment(job.parallelism(), false);
            env.getConfig().setAutoWatermarkInterval(1);
            List<Firing> results =
                    Collected.inOrder(
                            window(read(job, env, NO_RECORD_IS_LATE, seed), job.shape(), form));

            assertThat(env.execute().getLateRecords().count()).isZero();

            assertThat(contents(results)).as("%s", form).isEqualTo(contents(model.firings));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theReportedExtraWaitKeepsEveryRecord(long seed) throws Exception {
        RandomInput job = RandomInput.of(seed);
        StreamExecutionEnvironment env = environment(job.parallelism(), true);
        window(read(job, env, job.bound(), seed), job.shape(), Form.FAST);

        long longer = job.bound() + env.execute().getLateRecords().extraWaitMillis();

        assertThat(NaiveModel.run(job.partitions(), longer, job.shape()).late).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderAfterFurtherShufflesAndUnionsDoesNotDependOnParallelism(long seed)
            throws Exception {
        RandomInput job = RandomInput.of(seed);

        assertThat(cascade(job, 1 + job.parallelism(), seed)).isEqualTo(cascade(job, 1, seed));
    }

    private static List<Firing> cascade(RandomInput job, int parallelism, long seed)
            throws Exception {
        StreamExecutionEnvironment env = environment(parallelism, true);
        DataStream<Event> events = read(job, env, job.bound(), seed + parallelism);
        List<Firing> results = Collected.inOrder(ModelJobs.cascade(events, job.shape(), seed));
        env.execute();
        return results;
    }

    private static DataStream<Event> read(
            RandomInput job, StreamExecutionEnvironment env, long waitMillis, long seed) {
        return env.fromSource(
                new ListSource(job.partitions(), seed), strategy(waitMillis), "lists");
    }

    private static StreamExecutionEnvironment environment(int parallelism, boolean repeatable) {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(parallelism);
        env.setRepeatable(repeatable);
        return env;
    }
}
