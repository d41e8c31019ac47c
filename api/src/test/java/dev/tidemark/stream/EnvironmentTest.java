package dev.tidemark.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tidemark.config.Configuration;
import dev.tidemark.config.RunnerOptions;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.job.JobExecutionResult;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest extends PlanFixture {

    @BeforeEach
    void forgetEarlierJobs() {
        ScriptedRunner.STARTED.clear();
    }

    private Plan submit() throws Exception {
        env.executeAsync();
        return ScriptedRunner.STARTED.take().plan();
    }

    private static StreamExecutionEnvironment configured(String key, String value) {
        return StreamExecutionEnvironment.getExecutionEnvironment(
                Configuration.fromMap(Map.of(key, value)));
    }

    @Test
    void defaultsAreEventTimeOnAllCores() {
        StreamExecutionEnvironment fresh = StreamExecutionEnvironment.getExecutionEnvironment();

        assertThat(fresh.getParallelism()).isEqualTo(Runtime.getRuntime().availableProcessors());
        assertThat(fresh.getStreamTimeCharacteristic()).isEqualTo(TimeCharacteristic.EventTime);
        assertThat(fresh.getConfig().getAutoWatermarkInterval()).isEqualTo(200);
        assertThat(fresh.isRepeatable()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"ProcessingTime,0", "IngestionTime,200", "EventTime,200"})
    void characteristicOverwritesTheWatermarkInterval(
            TimeCharacteristic characteristic, long interval) {
        env.getConfig().setAutoWatermarkInterval(7);

        env.setStreamTimeCharacteristic(characteristic);

        assertThat(env.getConfig().getAutoWatermarkInterval()).isEqualTo(interval);
    }

    @Test
    void configurationReachesThePlan() throws Exception {
        env.configure(
                Configuration.fromMap(
                        Map.of(
                                "parallelism.default",
                                "5",
                                "pipeline.max-parallelism",
                                "20",
                                "pipeline.name",
                                "clicks",
                                "pipeline.object-reuse",
                                "true",
                                "pipeline.time-characteristic",
                                "IngestionTime",
                                "pipeline.auto-watermark-interval",
                                "2 s",
                                "execution.runtime-mode",
                                "streaming",
                                "rest.port",
                                "8081")));
        numbers();

        Plan plan = submit();

        assertThat(plan.jobName()).isEqualTo("clicks");
        assertThat(plan.timeCharacteristic()).isEqualTo(TimeCharacteristic.IngestionTime);
        assertThat(plan.config().isObjectReuseEnabled()).isTrue();
        assertThat(plan.config().getAutoWatermarkInterval()).isEqualTo(2000);
        assertThat(plan.nodes())
                .extracting(Node::parallelism, Node::maxParallelism)
                .containsExactly(tuple(5, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "execution.runtime-mode,BATCH",
        "execution.checkpointing.interval,often",
        "execution.checkpointing.num-retained,0",
        "execution.checkpointing.storage,tape",
        "state.backend.type,tape",
        "restart-strategy.type,always",
        "pipeline.global-job-parameters,no pairs",
        "pipeline.auto-watermark-interval,soon",
        "pipeline.time-characteristic,Local",
        "parallelism.default,many"
    })
    void settingThatCannotBeHonouredIsRefusedByName(String key, String value) {
        assertThatThrownBy(() -> configured(key, value)).hasMessageContaining(key);
    }

    @Test
    void startedJobKeepsItsSettings() throws Exception {
        env.setRepeatable(true).getConfig().setAutoWatermarkInterval(7);
        numbers();

        Plan plan = submit();
        env.getConfig().setAutoWatermarkInterval(8);

        assertThat(plan.repeatable()).isTrue();
        assertThat(plan.config().getAutoWatermarkInterval()).isEqualTo(7);
    }

    @Test
    void nextJobHasOnlyTheNewOperatorsAndWhatFeedsThem() throws Exception {
        DataStream<Long> mapped = numbers().map(n -> n);
        mapped.print().name("first");
        submit();
        assertThatIllegalStateException().isThrownBy(env::execute).withMessageContaining("no job");

        mapped.print().name("second");

        assertThat(submit().nodes())
                .extracting(Node::id, Node::name)
                .containsExactly(tuple(0, "Source(Sequence)"), tuple(1, "Map"), tuple(2, "second"));
    }

    @Test
    void executeReturnsTheResultOfTheJob() throws Exception {
        FutureTask<JobExecutionResult> caller = executeInAnotherThread();

        JobExecutionResult result = ScriptedRunner.STARTED.take().finish();

        assertThat(caller.get()).isSameAs(result);
    }

    @Test
    void executeThrowsTheFailureItself() throws Exception {
        FutureTask<JobExecutionResult> caller = executeInAnotherThread();

        JobExecutionException failure = ScriptedRunner.STARTED.take().fail();

        assertThatThrownBy(caller::get).cause().isSameAs(failure);
    }

    @Test
    void interruptOfTheCallerCancelsTheJob() throws Exception {
        numbers();
        Thread.currentThread().interrupt();

        assertThatThrownBy(env::execute).isInstanceOf(InterruptedException.class);

        assertThat(ScriptedRunner.STARTED.take().wasCancelled()).isTrue();
    }

    @Test
    void missingRunnerNamesTheDependency() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Runners.choose(List.of()))
                .withMessageContaining("dev.tidemark:tidemark-engine");
    }

    @Test
    void aRunnerThatIsNotThereIsNamedWithItsRemedy() {
        numbers();
        assertThatIllegalStateException()
                .isThrownBy(() -> env.setCluster("localhost:8081").execute())
                .withMessageContaining("dev.tidemark:tidemark-flink");
        assertThatThrownBy(() -> env.setRunner("embedded").execute())
                .hasMessageContaining("Leave out one of the two");
        assertThatThrownBy(() -> env.setRunner("spark").execute())
                .hasMessageContaining("no runner 'spark'");
    }

    @Test
    void theRunnersOptionsAreTheKeysThatAreRead() {
        assertThat(RunnerOptions.RUNNER.key()).isEqualTo(Runners.RUNNER_KEY);
        assertThat(RunnerOptions.CLUSTER.key()).isEqualTo(Runners.CLUSTER_KEY);
    }

    private FutureTask<JobExecutionResult> executeInAnotherThread() {
        numbers();
        FutureTask<JobExecutionResult> caller = new FutureTask<>(env::execute);
        new Thread(caller).start();
        return caller;
    }
}
