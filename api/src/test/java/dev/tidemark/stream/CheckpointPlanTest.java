package dev.tidemark.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.checkpoint.CheckpointConfig;
import dev.tidemark.checkpoint.FsStateBackend;
import dev.tidemark.checkpoint.RestartStrategies;
import dev.tidemark.checkpoint.RocksDBStateBackend;
import dev.tidemark.config.CheckpointingOptions;
import dev.tidemark.config.Configuration;
import dev.tidemark.internal.source.FileMonitor;
import dev.tidemark.plan.CheckpointOverride;
import dev.tidemark.plan.Checkpointing;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Restarts;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointPlanTest extends PlanFixture {

    private final CheckpointConfig config = env.getCheckpointConfig();

    @BeforeEach
    void addASource() {
        numbers().print();
    }

    @AfterEach
    void removeOverride() {
        CheckpointOverride.setCurrent(null);
    }

    @Test
    void jobRestartsByDefaultOnlyWithCheckpoints() {
        assertThat(planned()).isEqualTo(Checkpointing.OFF);

        env.enableCheckpointing(50);
        assertThat(planned().restarts()).isEqualTo(Restarts.WITH_CHECKPOINTS);

        env.setRestartStrategy(RestartStrategies.noRestart());
        assertThat(planned().restarts()).isEqualTo(Restarts.NONE);
    }

    @Test
    void restartStrategyAloneReachesThePlan() {
        StreamExecutionEnvironment plain = new StreamExecutionEnvironment();
        plain.fromData(1).print();

        plain.getConfig().setNumberOfExecutionRetries(2);

        assertThat(plain.plan("test").checkpointing().restarts())
                .isEqualTo(new Restarts.FixedDelay(2, 10_000));
    }

    @Test
    void settersReachThePlanAndTheConfiguration() {
        env.enableCheckpointing(50).setDefaultSavepointDirectory("file:///saves");
        env.setRestartStrategy(
                RestartStrategies.failureRateRestart(
                        4, Duration.ofSeconds(1), Duration.ofMillis(7)));
        config.setMinPauseBetweenCheckpoints(20);
        config.setCheckpointTimeout(900);
        config.setTolerableCheckpointFailureNumber(2);
        config.setCheckpointStorage("state");

        assertThat(planned())
                .isEqualTo(
                        new Checkpointing(
                                50,
                                20,
                                900,
                                2,
                                3,
                                "state",
                                "/saves",
                                null,
                                false,
                                new Restarts.FailureRate(4, 1_000, 7)));
        assertThat(env.getConfiguration().get(CheckpointingOptions.CHECKPOINTING_INTERVAL))
                .hasMillis(50);
    }

    @ParameterizedTest
    @CsvSource({
        "execution.checkpointing.dir, execution.checkpointing.savepoint-dir, execution.checkpointing.num-retained, execution.state-recovery, state.backend.type, restart-strategy.type",
        "state.checkpoints.dir, state.savepoints.dir, state.checkpoints.num-retained, execution.savepoint, state.backend, restart-strategy"
    })
    void newAndOldKeysMeanTheSame(
            String directory,
            String savepoints,
            String retained,
            String recovery,
            String backend,
            String restarts) {
        env.configure(
                Configuration.fromMap(
                        Map.of(
                                "execution.checkpointing.interval",
                                "2 s",
                                directory,
                                "file:/a",
                                savepoints,
                                "b",
                                retained,
                                "5",
                                recovery + ".path",
                                "file:///c",
                                recovery + ".ignore-unclaimed-state",
                                "true",
                                backend,
                                "rocksdb",
                                restarts,
                                "fixed-delay",
                                "restart-strategy.fixed-delay.attempts",
                                "3")));

        assertThat(planned())
                .isEqualTo(
                        new Checkpointing(
                                2_000,
                                0,
                                600_000,
                                0,
                                5,
                                "/a",
                                "b",
                                "/c",
                                true,
                                new Restarts.FixedDelay(3, 1_000),
                                true));
    }

    @ParameterizedTest
    @CsvSource({
        "file:///tmp/a, /tmp/a",
        "file:/tmp/a/, /tmp/a",
        "file:////tmp/a, /tmp/a",
        "FILE://localhost/tmp/a, /tmp/a",
        "file://./a, ./a",
        "file:a, a",
        "file:///C:/a, C:/a",
        "file://D:\\a, D:/a",
        "/tmp/a b, /tmp/a b",
        "., ."
    })
    void localDirectoryMayBeWrittenInManyWays(String written, String path) {
        env.enableCheckpointing(50).setStateBackend(new FsStateBackend(written));

        planned().requireLocal();
        assertThat(planned().directory()).isEqualTo(path);
    }

    @Test
    void missingSlashIsPointedOut() {
        config.setCheckpointStorage("file://tmp/a");

        assertThatIllegalArgumentException()
                .isThrownBy(this::planned)
                .withMessageContaining("file:///tmp/a");
    }

    @Test
    void remoteDirectoryStaysInThePlanAndIsRefusedLocallyWithoutItsPassword() throws Exception {
        env.setStateBackend(new RocksDBStateBackend("s3://me:secret@bucket/job"));
        env.enableCheckpointing(50);

        assertThat(planned().directory()).isEqualTo("s3://me:secret@bucket/job");
        assertThatThrownBy(planned()::requireLocal)
                .hasMessageContaining("s3://")
                .hasMessageNotContaining("secret");
    }

    @Test
    void commandLineBeatsTheJobAndADirectoryTurnsCheckpointsOn() {
        env.setStateBackend(new FsStateBackend("hdfs://cluster/job"));
        CheckpointOverride.setCurrent(new CheckpointOverride("here", 0, "saved", true));

        assertThat(planned())
                .isEqualTo(
                        new Checkpointing(
                                10_000,
                                0,
                                600_000,
                                0,
                                3,
                                "here",
                                null,
                                "saved",
                                true,
                                Restarts.WITH_CHECKPOINTS));
        env.enableCheckpointing(50);
        assertThat(planned().intervalMillis()).isEqualTo(50);
        CheckpointOverride.setCurrent(new CheckpointOverride("here", 70, null, false));
        assertThat(planned().intervalMillis()).isEqualTo(70);
    }

    @Test
    void valuesThatCannotWorkAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> env.enableCheckpointing(9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> config.setMinPauseBetweenCheckpoints(-1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RestartStrategies.fixedDelayRestart(1, -1));
        env.enableCheckpointing(50)
                .configure(Configuration.fromMap(Map.of("state.backend", "filesystem")));
        assertThatIllegalArgumentException()
                .isThrownBy(this::planned)
                .withMessageContaining("no directory");
    }

    @Test
    void whatCannotBeKeptIsWarnedOfOnce() throws Exception {
        env.socketTextStream("localhost", 9).name("lines").print();
        assertThat(warnings()).isEmpty();

        env.enableCheckpointing(50).setStateBackend(new RocksDBStateBackend("state"));

        assertThat(warnings())
                .satisfiesExactly(
                        line -> assertThat(line).contains("'lines' reads a socket"),
                        line -> assertThat(line).contains("RocksDB", "heap"));
    }

    @Test
    void uidOfReadFileAlsoNamesItsMonitorWhichReadsWhenThereAreCheckpoints() {
        env.readTextFile("logs").uid("in").print();
        env.enableCheckpointing(50);

        assertThat(nodes()).extracting(Node::uid).containsSequence("in/monitor", "in");
        assertThat(nodes())
                .extracting(Node::operation)
                .filteredOn(Operation.ReadSplits.class::isInstance)
                .singleElement()
                .satisfies(
                        read ->
                                assertThat(((Operation.ReadSplits) read).reader())
                                        .isInstanceOf(FileMonitor.PassOn.class));
    }

    private List<String> warnings() {
        PrintStream before = System.err;
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        System.setErr(new PrintStream(written, true, StandardCharsets.UTF_8));
        try {
            planned().requireLocal();
        } finally {
            System.setErr(before);
        }
        return written.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private Checkpointing planned() {
        return env.plan("test").checkpointing();
    }
}
