package dev.tidemark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.internal.FlinkNames;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FlinkNamesCoverageTest {

    /** The public classes that stand for none of Flink's. */
    private static final Set<String> OUR_OWN =
            Set.of(
                    "dev.tidemark.config.RunnerOptions",
                    "dev.tidemark.function.Combinable",
                    "dev.tidemark.job.LateRecords",
                    "dev.tidemark.kafka.BadKafkaRecord",
                    "dev.tidemark.source.PartitionReader",
                    "dev.tidemark.source.ReadStatus",
                    "dev.tidemark.source.SourceOutput",
                    "dev.tidemark.source.SourcePartition",
                    "dev.tidemark.source.SourceReader",
                    "dev.tidemark.status.Cause",
                    "dev.tidemark.status.CheckpointStatus",
                    "dev.tidemark.status.Finding",
                    "dev.tidemark.status.InputStatus",
                    "dev.tidemark.status.OperatorStatus",
                    "dev.tidemark.status.PartitionStatus",
                    "dev.tidemark.status.StatusReport",
                    "dev.tidemark.time.Backlog",
                    "dev.tidemark.time.EventTimeTracker",
                    "dev.tidemark.time.ProducerSelector",
                    "dev.tidemark.window.FiringKind",
                    "dev.tidemark.window.ZonedEventTimeWindows");

    private final Map<String, String> table = FlinkNames.load().asMap();
    private final List<String> publicClasses =
            Stream.of(Product.TIME, Product.API, Product.KAFKA)
                    .flatMap(module -> module.publicClasses().stream())
                    .map(Class::getName)
                    .toList();

    @Test
    void everyTargetIsAPublicClass() {
        assertThat(publicClasses).containsAll(table.values());
    }

    @Test
    void everyPublicClassIsEitherInTheTableOrOurOwn() {
        assertThat(publicClasses)
                .filteredOn(name -> !table.containsValue(name))
                .containsExactlyInAnyOrderElementsOf(OUR_OWN);
    }

    @Test
    void simpleNamesAreKeptSoThatOnlyImportsChange() {
        assertThat(table)
                .isNotEmpty()
                .allSatisfy(
                        (flink, ours) ->
                                assertThat(flink)
                                        .startsWith("org.apache.flink.")
                                        .endsWith(ours.substring(ours.lastIndexOf('.'))));
    }
}
