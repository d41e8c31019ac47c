package dev.tidemark.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.tidemark.internal.metrics.InMemoryMetricGroup.Entry;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Meter;
import dev.tidemark.metrics.MeterView;
import dev.tidemark.metrics.MetricGroup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InMemoryMetricGroupTest {
    private final InMemoryMetricGroup root = new InMemoryMetricGroup("job", "my map");

    @Test
    void metricsOfAllSubgroupsAreListedByIdentifier() {
        Counter counter = root.counter("seen");
        Gauge<Integer> gauge = root.addGroup("cache").gauge("size", () -> 3);
        Meter meter = root.addGroup("cache").addGroup(0).meter(1, new MeterView(5));
        Counter reads = root.addGroup("topic", "orders").addGroup("io").counter("reads");

        assertThat(root.allMetrics())
                .containsExactly(
                        new Entry(List.of(), Map.of(), "seen", counter),
                        new Entry(List.of("cache"), Map.of(), "size", gauge),
                        new Entry(List.of("cache", "0"), Map.of(), "1", meter),
                        new Entry(
                                List.of("topic", "io"), Map.of("topic", "orders"), "reads", reads));
    }

    @Test
    void firstMetricKeepsItsNameAndALaterOneCountsApart() {
        Counter first = root.counter("seen");
        Counter second = root.counter("seen");
        second.inc();

        assertThat(first.getCount()).isZero();
        assertThat(root.allMetrics()).extracting(Entry::metric).containsExactly(first);
    }

    @Test
    void keyedGroupDefinesAVariableForItselfAndBelow() {
        MetricGroup inner = root.addGroup("topic", "orders").addGroup("reads");

        assertThat(inner.getAllVariables()).containsExactly(entry("<topic>", "orders"));
        assertThat(inner.getScopeComponents())
                .containsExactly("job", "my map", "topic", "orders", "reads");
        assertThat(root.addGroup("topic").getAllVariables()).isEmpty();
    }

    @Test
    void filterRewritesEachComponentButNotTheDots() {
        assertThat(root.getMetricIdentifier("a.b", text -> text.replaceAll("[ .]", "_")))
                .isEqualTo("job.my_map.a_b");
    }
}
