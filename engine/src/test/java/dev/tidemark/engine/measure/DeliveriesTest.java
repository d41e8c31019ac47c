package dev.tidemark.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.engine.flow.Batch;
import dev.tidemark.engine.flow.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveriesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 50})
    void theLastRecordIsSampledHoweverManyWatermarksFollowIt(int watermarks) {
        Batch batch = new Batch(Batch.CAPACITY);
        for (long time = 1; time <= 50; time++) {
            batch.add(Kind.RECORD, "record", time);
        }
        for (long time = 0; time < watermarks; time++) {
            batch.add(Kind.WATERMARK, null, time);
        }
        Deliveries deliveries = new Deliveries(0, first -> {});

        deliveries.add(batch, 0, batch.size(), 0);

        assertThat(deliveries.earliest()).isEqualTo(1);
        assertThat(deliveries.newest()).isEqualTo(50);
        assertThat(deliveries.recent()).isEqualTo(50);
    }
}
