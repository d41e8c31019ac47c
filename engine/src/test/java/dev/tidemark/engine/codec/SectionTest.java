package dev.tidemark.engine.codec;

import static dev.tidemark.engine.codec.Sections.joined;
import static dev.tidemark.engine.codec.Sections.reading;
import static dev.tidemark.engine.codec.Sections.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.tuple.Tuple2;
import dev.tidemark.window.TimeWindow;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class SectionTest {

    @Test
    void numbersAndStringsComeBackHoweverTheBytesAreCut() {
        List<Long> numbers =
                List.of(0L, -1L, 63L, 64L, -65L, 1L << 35, Long.MIN_VALUE, Long.MAX_VALUE);
        List<String> strings =
                List.of("", "plain", "\0é€😀", "lone \ud800 and \udc00", "é".repeat(3000));
        ValueOutput out = new ValueOutput();
        numbers.forEach(out::writeLong);
        strings.forEach(out::writeString);
        out.writeInt(Integer.MIN_VALUE);
        out.writeBoolean(true);
        out.writeDouble(-0.0);
        out.writeBytes(new byte[] {1, -2, 3});
        List<byte[]> singleBytes = new ArrayList<>();
        for (byte next : joined(out.toBytes())) {
            singleBytes.addAll(List.of(new byte[] {next}, new byte[0]));
        }

        for (Bytes bytes : List.of(out.toBytes(), new Bytes(singleBytes))) {
            ValueInput in = reading(bytes);
            assertThat(in.remaining()).isEqualTo(out.size());
            numbers.forEach(number -> assertThat(in.readLong()).isEqualTo(number));
            strings.forEach(string -> assertThat(in.readString()).isEqualTo(string));
            assertThat(in.readInt()).isEqualTo(Integer.MIN_VALUE);
            assertThat(in.readBoolean()).isTrue();
            assertThat(1 / in.readDouble()).isNegative();
            assertThat(in.readBytes()).containsExactly(1, -2, 3);
            assertThat(in.hasMore()).isFalse();
            assertThatThrownBy(in::readLong).isInstanceOf(RestoreException.class);
        }
    }

    @Test
    void nestedBlocksOfAnySizeCanBeSkippedOrRead() {
        SplittableRandom random = new SplittableRandom(1);
        int[] sizes =
                random.ints(3000, 0, 100)
                        .map(kind -> random.nextInt(kind == 0 ? 700_000 : kind < 10 ? 20_000 : 260))
                        .toArray();
        ValueOutput out = new ValueOutput();
        for (int size : sizes) {
            out.beginBlock();
            out.writeValue(Instant.ofEpochSecond(size));
            out.beginBlock();
            out.writeBytes(new byte[size]);
            out.endBlock();
            out.writeInt(size);
            out.endBlock();
        }

        ValueInput in = reading(out.toBytes());
        in.skipBlock();
        for (int i = 1; i < sizes.length; i++) {
            long length = in.readBlockLength();
            long end = in.remaining() - length;
            assertThat(in.readValue()).isEqualTo(Instant.ofEpochSecond(sizes[i]));
            in.skipBlock();
            assertThat(in.readInt()).isEqualTo(sizes[i]);
            assertThat(in.remaining()).isEqualTo(end);
        }
        assertThat(in.hasMore()).isFalse();
    }

    @Test
    void aRepeatedClassCostsOneByte() {
        ValueOutput out = new ValueOutput();
        for (int i = 0; i < 1000; i++) {
            out.writeValue(new long[] {5});
            out.writeValue(new TimeWindow(1, 2));
        }
        assertThat(out.size()).isEqualTo(1000 * (3 + 3));
        assertThat(out.toBytes().size() - out.size()).isLessThan(60);
    }

    @Test
    void damagedBytesGiveAValueOrARestoreExceptionAndNothingWorse() {
        byte[] intact =
                joined(
                        written(
                                List.of(
                                        new long[] {1, 2},
                                        new String[] {"a"},
                                        new HashMap<>(Map.of("k", 1.5)),
                                        Tuple2.of(DayOfWeek.MONDAY, new BigDecimal("1.5")),
                                        new TreeSet<>(Set.of(3)))));
        int refused = 0;
        for (int i = 0; i < intact.length; i++) {
            for (byte[] insert :
                    new byte[][] {
                        {}, {0}, {9}, {-1, -1, -1, -1, 7}, {-1, -1, -1, -1, -1, -1, -1, -1, -1, 1}
                    }) {
                Bytes damaged =
                        new Bytes(
                                List.of(
                                        Arrays.copyOf(intact, i),
                                        insert,
                                        Arrays.copyOfRange(intact, i + 1, intact.length)));
                try {
                    reading(damaged).readValue();
                } catch (RestoreException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(intact.length);
    }
}
