package dev.tidemark.internal.flink.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.function.MapFunction;
import dev.tidemark.tuple.Tuple1;
import dev.tidemark.tuple.Tuple2;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.shaded.guava33.com.google.common.collect.ImmutableList;
import org.apache.flink.shaded.guava33.com.google.common.collect.ImmutableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValueSerializerTest {
    private final JobClasses classes = JobClasses.ofThisThread();

    enum Colour {
        RED,
        GREEN {
            @Override
            public String toString() {
                return "green";
            }
        }
    }

    record Reading(
            String id, long time, float value, Colour colour, Tuple2<String, Instant> source) {}

    public static class Click {
        public boolean bot;
        public byte level;
        public short port;
        public char grade;
        public int count;
        public double price;
        public List<Reading> readings = new ArrayList<>();
        public Click next;
    }

    static final class Index {
        final List<Click> inOrder = new ArrayList<>();
        final Map<String, Click> byName = new HashMap<>();
    }

    public static class Plain {
        public boolean flag;
        public byte level;
        public short port;
        public char grade;
        public int count;
        public long time;
        public float share;
        public double price;
        public String name;
        public Colour colour;
        public Span span;
    }

    record Span(long start, Instant end) {}

    record Chain(int value, Chain rest) {}

    private static byte[] bytesOf(TypeSerializer<Object> serializer, Object value)
            throws IOException {
        DataOutputSerializer out = new DataOutputSerializer(16);
        serializer.serialize(value, out);
        return out.getCopyOfBuffer();
    }

    @SuppressWarnings("unchecked")
    private <T> T roundTrip(T value) throws IOException {
        TypeSerializer<Object> serializer = new Shipping(classes).valueType().serializer();
        DataOutputSerializer copy = new DataOutputSerializer(16);
        serializer.copy(new DataInputDeserializer(bytesOf(serializer, value)), copy);
        return (T)
                serializer
                        .duplicate()
                        .deserialize(new DataInputDeserializer(copy.getCopyOfBuffer()));
    }

    @Test
    void valuesOfTheJdkComeBackEqual() throws IOException {
        for (Object value :
                Arrays.asList(
                        null,
                        "",
                        "grüße \ud800 日本".repeat(99),
                        Long.MIN_VALUE,
                        -1,
                        0.1,
                        true,
                        (byte) -3,
                        (short) 300,
                        '\uffff',
                        -0f,
                        new byte[300],
                        new long[] {Long.MAX_VALUE},
                        new double[] {1},
                        new int[] {1},
                        new String[] {"a", null},
                        Instant.MIN,
                        LocalDate.MAX,
                        LocalDateTime.MAX,
                        Duration.ofDays(1),
                        ZoneId.of("Asia/Tokyo"),
                        new BigDecimal("-1.50"),
                        UUID.randomUUID(),
                        URI.create("a:b"),
                        TimeUnit.DAYS,
                        Optional.of(1),
                        List.of(1),
                        Map.of(1, 2),
                        Arrays.asList(1, null),
                        new HashSet<>(Set.of(1)),
                        new HashMap<>(Map.of(1, 2)),
                        new TreeMap<>(Map.of(1, 2)),
                        new HashMap<>(Map.of(1, 2)).keySet(),
                        Collections.unmodifiableList(new ArrayList<>(List.of(1))),
                        Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(1, 2))),
                        Collections.synchronizedList(new ArrayList<>(List.of(1))))) {
            assertThat(roundTrip(value)).isEqualTo(value);
        }
        assertThat(roundTrip(new AtomicLong(7))).hasValue(7);
    }

    @Test
    void whatKryoAloneCannotWriteComesBack() throws IOException {
        for (Object value :
                List.of(
                        new EnumMap<>(Map.of(Colour.GREEN, new Reading("r", 1, 1, null, null))),
                        new EnumMap<>(Colour.class),
                        IntStream.of(1, 2).summaryStatistics(),
                        LongStream.empty().summaryStatistics(),
                        DoubleStream.of(1, 2).summaryStatistics(),
                        Map.entry("a", 1),
                        Path.of("a", "b"),
                        ImmutableList.of(1, 2),
                        ImmutableMap.of(1, 2, 3, 4))) {
            assertThat(roundTrip(value)).hasToString(value.toString());
        }
        ByteBuffer buffer = ByteBuffer.wrap(new byte[] {1, 2}).position(1);
        assertThat(roundTrip(buffer)).isEqualTo(buffer);
    }

    @Test
    void aMapKeepsItsOrderOfAccessAndASubclassItsFields() throws IOException {
        Map<String, Integer> plain = new LinkedHashMap<>(4, 1, true);
        for (Map<String, Integer> map : List.of(plain, new Recent(2))) {
            map.put("a", 1);
            map.put("b", 2);

            Map<String, Integer> back = roundTrip(map);
            back.put("a", 3);

            assertThat(back.keySet()).containsExactly("b", "a");
        }
    }

    @SuppressWarnings("serial")
    private static final class Recent extends LinkedHashMap<String, Integer> {
        private final int capacity;

        Recent(int capacity) {
            super(4, 1, true);
            this.capacity = capacity;
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > capacity;
        }
    }

    @Test
    void tuplesPojosAndRecordsNeverReachKryo() throws IOException {
        Click click = new Click();
        click.bot = true;
        click.level = -1;
        click.port = 443;
        click.grade = 'é';
        click.count = Integer.MIN_VALUE;
        click.price = 0.5;
        click.readings.add(
                new Reading("r", -5, 1.5f, Colour.GREEN, Tuple2.of(null, Instant.EPOCH)));
        Shipping shipping = new Shipping(classes);
        shipping.ship((MapFunction<Click, Long>) input -> 0L);

        assertThat(roundTrip(Tuple2.of(1, click)))
                .usingRecursiveComparison()
                .isEqualTo(Tuple2.of(1, click));
        // Kryo would have to spell out the name of a class.
        assertThat(
                        new String(
                                bytesOf(shipping.valueType().serializer(), Tuple2.of(1, click)),
                                StandardCharsets.ISO_8859_1))
                .doesNotContain("tidemark", "java")
                .hasSizeLessThan(70);
    }

    @Test
    void valuesWrittenStraightAreReadOneAfterTheOther() throws IOException {
        Plain plain = new Plain();
        plain.flag = true;
        plain.level = -2;
        plain.port = -300;
        plain.grade = '\uffff';
        plain.count = Integer.MAX_VALUE;
        plain.time = Long.MIN_VALUE;
        plain.share = 0.25f;
        plain.price = -1e300;
        plain.name = "aé日".repeat(200);
        plain.colour = Colour.GREEN;
        plain.span = new Span(1, Instant.MAX);
        List<Object> values = List.of(plain, "é", new Plain(), Tuple1.of(plain.span), "日a", 7L);
        Shipping shipping = new Shipping(classes);
        shipping.ship(Plain.class);
        TypeSerializer<Object> serializer = shipping.valueType().serializer();
        DataOutputSerializer out = new DataOutputSerializer(16);
        for (Object value : values) {
            serializer.serialize(value, out);
        }

        DataInputDeserializer in = new DataInputDeserializer(out.getCopyOfBuffer());
        for (Object value : values) {
            assertThat(serializer.deserialize(in)).usingRecursiveComparison().isEqualTo(value);
        }
        assertThat(in.available()).isZero();
    }

    @Test
    void anImmutableChainMayBeDeeperThanValuesNest() throws IOException {
        Chain chain = null;
        for (int i = 0; i < 150; i++) {
            chain = new Chain(i, chain);
        }

        assertThat(roundTrip(chain)).isEqualTo(chain);
    }

    @Test
    void aKeyHasItsLengthAndAValueIsReadWithOrWithout() throws IOException {
        ValueType type = new Shipping(classes).valueType();
        byte[] measured = {3, Tag.LONG, (byte) 0xD8, 4};

        assertThat(bytesOf(type.forKeys().serializer(), 300L)).isEqualTo(measured);
        assertThat(bytesOf(type.serializer(), 300L)).containsExactly(0, Tag.LONG, 0xD8, 4);
        assertThat(type.serializer().deserialize(new DataInputDeserializer(measured)))
                .isEqualTo(300L);
    }

    @Test
    void cyclesAndTheSharingWithinOtherClassesAreKept() throws IOException {
        Click loop = new Click();
        loop.next = loop;
        Index index = new Index();
        index.inOrder.add(new Click());
        index.byName.put("a", index.inOrder.get(0));

        Click loopCopy = roundTrip(loop);
        Index indexCopy = roundTrip(index);

        assertThat(loopCopy.next).isSameAs(loopCopy);
        assertThat(indexCopy.byName.get("a")).isSameAs(indexCopy.inOrder.get(0));
    }

    @Test
    void aKeysBytesDoNotDependOnTheRestOfTheJob() throws IOException {
        Reading key = new Reading("r", 1, 1, Colour.RED, null);
        Shipping knowing = new Shipping(classes);
        knowing.ship(Reading.class);

        assertThat(bytesOf(knowing.valueType().forKeys().serializer(), key))
                .isEqualTo(bytesOf(new Shipping(classes).valueType().forKeys().serializer(), key));
    }

    @Test
    void whatCannotBeWrittenIsNamed() {
        assertThatThrownBy(() -> roundTrip(Tuple1.of(new Thread())))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("Tuple1", "Thread", "transient");
        assertThatThrownBy(() -> roundTrip(new TreeMap<Long, Long>((a, b) -> b.compareTo(a))))
                .hasMessageContainingAll("Lambda", "is not Serializable");
    }

    @Test
    void savedValuesOutliveChangesToTheirClass(@TempDir Path directory) throws Exception {
        Class<?> before =
                compile(
                        directory.resolve("1"),
                        "public record Order(int amount, String dropped, String id) {}");
        TypeSerializer<Object> old = serializerKnowing(before);
        byte[] saved = bytesOf(old, before.getConstructors()[0].newInstance(7, "x", "o1"));
        DataOutputSerializer snapshot = new DataOutputSerializer(16);
        TypeSerializerSnapshot.writeVersionedSnapshot(snapshot, old.snapshotConfiguration());
        TypeSerializerSnapshot<Object> read =
                TypeSerializerSnapshot.readVersionedSnapshot(
                        new DataInputDeserializer(snapshot.getCopyOfBuffer()), classes.loader());

        List<String> later =
                List.of(
                        "public record Order(String id, long amount, int added) { public String toString() { return id + amount + added; } }",
                        "public class Order { public long amount; public String id; public int added; public String toString() { return id + amount + added; } }");
        for (String source : later) {
            Class<?> after = compile(Files.createTempDirectory(directory, "later"), source);
            TypeSerializer<Object> current =
                    serializerKnowing(after)
                            .snapshotConfiguration()
                            .resolveSchemaCompatibility(read)
                            .getReconfiguredSerializer();

            assertThat(current.deserialize(new DataInputDeserializer(saved)))
                    .isInstanceOf(after)
                    .hasToString("o170");
        }
    }

    private static TypeSerializer<Object> serializerKnowing(Class<?> type) {
        Shipping shipping = new Shipping(new JobClasses(type.getClassLoader()));
        shipping.ship(type);
        return shipping.valueType().serializer();
    }

    private Class<?> compile(Path directory, String source) throws Exception {
        Path file =
                Files.writeString(Files.createDirectories(directory).resolve("Order.java"), source);
        assertThat(
                        ToolProvider.getSystemJavaCompiler()
                                .run(
                                        null,
                                        null,
                                        null,
                                        "-proc:none",
                                        "-cp",
                                        directory.toString(),
                                        file.toString()))
                .isZero();
        return new URLClassLoader(new URL[] {directory.toUri().toURL()}, classes.loader())
                .loadClass("Order");
    }
}
