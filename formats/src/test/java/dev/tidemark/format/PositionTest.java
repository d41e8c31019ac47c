package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionTest {
    @TempDir Path directory;

    private final AtomicReference<ReadProgress> progress = new AtomicReference<>();

    private RowSource.Builder source(byte[] content) throws Exception {
        return Sources.of(directory, "in", content)
                .numbers("v")
                .keepRaw(true)
                .emitRejects(true)
                .listener(progress::set);
    }

    private RowSource.Builder source(String content) throws Exception {
        return source(content.getBytes(UTF_8));
    }

    /** All that a user could notice of reading it, in runs of so many rows. */
    private List<String> readInRuns(RowSource.Builder source, int rows, boolean checkpointing)
            throws Exception {
        List<String> seen = new ArrayList<>();
        Map<String, String> saved = Map.of();
        int read;
        do {
            try (Running run = new Running(source, saved, checkpointing)) {
                run.engine.read(run.only(), rows);
                saved = run.positions();
                read = run.engine.rows.size();
                for (Row row : run.engine.rows) {
                    String raw = new String(row.raw(), UTF_8);
                    seen.add(row + " " + row.timestamp() + " " + raw + row.origin().header());
                }
            }
        } while (read == rows);
        seen.add(progress.get().records() + " " + progress.get().notes());
        return seen;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,v\n1,2\n\n\n2,NA\nt,v\n3,x\n4,\"5\n6\"\n5,1",
                "\uFEFFsep=;\r\nv;t\r\n1;1\r\n\r\n2;2\r\n3;3\r\n",
                "t,v\r1,1,\r2,2,\r3,3\r",
                "t,v\n0,1\n99999999,1\n100000000,1\n20240101,1\n",
                "{\"t\":1,\"v\":1}\n\n{\"t\":\n{\"t\":3,\"v\":\"NA\"}\n",
            })
    void resumingAfterAnyRecordChangesNothing(String content) throws Exception {
        for (byte[] bytes : List.of(content.getBytes(UTF_8), Sources.gzip(content))) {
            List<String> undisturbed = readInRuns(source(bytes), Integer.MAX_VALUE, false);

            assertThat(undisturbed).hasSizeGreaterThan(3);
            assertThat(readInRuns(source(bytes), 1, true)).isEqualTo(undisturbed);
            assertThat(readInRuns(source(bytes), 2, true)).isEqualTo(undisturbed);
            assertThat(readInRuns(source(bytes), 1, false)).isEqualTo(undisturbed);
        }
    }

    private static String manyRecords() {
        StringBuilder content = new StringBuilder("t,v\r\n");
        for (int i = 1; i <= 60_000; i++) {
            content.append(i).append(i % 7 == 0 ? ",NA\r\n\r\n" : ",1\r\n");
        }
        return content.toString();
    }

    @Test
    void thatHoldsAcrossBatchesAndBuffers() throws Exception {
        RowSource.Builder source = source(manyRecords());
        List<String> undisturbed = readInRuns(source, Integer.MAX_VALUE, false);

        assertThat(readInRuns(source, 4096, true).equals(undisturbed)).isTrue();
        assertThat(readInRuns(source, 23_456, true).equals(undisturbed)).isTrue();
    }

    private List<Row> resume(String before, int rows, String after) throws Exception {
        Map<String, String> saved;
        try (Running run = new Running(source(before), Map.of(), true)) {
            run.engine.read(run.only(), rows);
            saved = run.positions();
        }
        try (Running run = new Running(source(after), saved, true)) {
            run.engine.read(run.only(), Integer.MAX_VALUE);
            return run.engine.rows;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "t,v\n1,1\n",
                "t,v\n1,9\n2,2\n3,3\n",
                "v,t\n1,1\n2,2\n",
                "t,v\n1,1\n2,25\n"
            })
    void aChangeInThePartThatWasReadIsNoticed(String after) {
        assertThatThrownBy(() -> resume("t,v\n1,1\n2,2", 2, after))
                .hasMessageContaining("replaced or changed");
    }

    @Test
    void soIsOneByteInTheMiddleOfALongFile() {
        String before = manyRecords();

        assertThatThrownBy(() -> resume(before, 59_000, before.replace("\n30001,1", "\n30001,2")))
                .hasMessageContaining("replaced or changed");
    }

    @Test
    void whatComesAfterItMayGrowOrBeCorrected() throws Exception {
        assertThat(resume("t,v\n1,1\n2,x\n", 1, "t,v\n1,1\n2,2\n3,3\n"))
                .extracting(Row::timestamp)
                .containsExactly(2L, 3L);
        assertThat(resume("t,v\n1,1", 1, "t,v\n1,1\r\n2,2\n"))
                .extracting(Row::line)
                .containsExactly(3L);
    }

    @Test
    void aPositionAsThisVersionWritesItStaysReadable() throws Exception {
        RowSource.Builder source = source("t,v\n1,NA\n200000000,2\n");
        String position =
                "offset=9&line=3&crc=251878744&head=251878744&time=SMALL_MILLIS&fields=2&records=1&NO_NUMBER=1";
        try (Running run = new Running(source, Map.of(), true)) {
            run.engine.read(run.only(), 1);
            assertThat(run.only().position()).isEqualTo(position);
        }

        try (Running run =
                new Running(source, Map.of(directory.resolve("in").toString(), position), true)) {
            run.engine.read(run.only(), Integer.MAX_VALUE);
            assertThat(run.engine.rows).extracting(Row::timestamp).containsExactly(200_000_000L);
        }
        assertThat(progress.get().records()).isEqualTo(2);
        assertThat(Files.size(directory.resolve("in"))).isEqualTo(progress.get().bytes());
    }
}
