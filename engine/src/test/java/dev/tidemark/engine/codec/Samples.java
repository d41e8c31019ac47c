package dev.tidemark.engine.codec;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Range;
import com.google.common.collect.TreeMultimap;
import com.google.common.collect.TreeMultiset;
import com.google.protobuf.ByteString;
import com.google.protobuf.Value;
import dev.tidemark.stream.CoGroupedStreams.TaggedUnion;
import dev.tidemark.tuple.Tuple0;
import dev.tidemark.tuple.Tuple3;
import dev.tidemark.type.Either;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.TimeWindow;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.util.Utf8;

/**
 * One value of each stored type, by a name that the fixtures hold too: add to them, change none.
 */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"})
final class Samples {
    private Samples() {}

    static Map<String, Object> all() throws IOException {
        Map<String, Object> all = new LinkedHashMap<>();
        add(
                all,
                "plain",
                "text",
                1L,
                2,
                3.5,
                true,
                false,
                (byte) -4,
                (short) -500,
                '\ud800',
                1.5f,
                Double.NaN);
        add(
                all,
                "array",
                new boolean[] {true},
                new byte[] {-1},
                new short[] {-2},
                new char[] {'€'},
                new int[] {-3},
                new long[] {Long.MIN_VALUE},
                new float[] {0.5f},
                new double[] {0.25},
                new String[] {"a", null},
                new long[][] {{1}, {}},
                new TimeWindow[] {new TimeWindow(1, 2)});
        add(
                all,
                "value",
                new BigDecimal("-1.50"),
                new BigDecimal("1e-40").add(BigDecimal.TEN),
                BigInteger.TEN.pow(30),
                MathContext.DECIMAL32,
                new UUID(-1, 2),
                BitSet.valueOf(new long[] {5, 1}),
                Currency.getInstance("EUR"),
                Locale.CANADA_FRENCH,
                Pattern.compile("a+", Pattern.DOTALL),
                StandardCharsets.UTF_16,
                ByteBuffer.wrap(new byte[] {1, 2, 3}, 1, 1),
                new File("a"),
                Path.of("b"),
                URI.create("urn:x"),
                URI.create("file:/c").toURL(),
                InetAddress.getByAddress("host", new byte[] {127, 0, 0, 1}),
                new StringBuilder("sb"),
                new StringBuffer("sf"),
                int[].class,
                DayOfWeek.FRIDAY);
        ZonedDateTime twice =
                LocalDateTime.parse("2024-10-27T02:30:00.000000007")
                        .atZone(ZoneId.of("Europe/Berlin"))
                        .withLaterOffsetAtOverlap();
        add(
                all,
                "time",
                Instant.MIN,
                Duration.ofNanos(-1),
                LocalDate.MAX,
                LocalTime.MAX,
                LocalDateTime.MAX,
                twice,
                twice.toOffsetDateTime(),
                twice.toOffsetDateTime().toOffsetTime(),
                twice.getZone(),
                twice.getOffset(),
                Period.of(1, -2, 3),
                MonthDay.of(2, 29),
                Year.of(-5),
                YearMonth.of(2024, 2),
                new Date(-5),
                new java.sql.Date(6),
                new java.sql.Time(7),
                java.sql.Timestamp.from(Instant.ofEpochSecond(-1, 123_456_789)),
                TimeZone.getTimeZone("Asia/Tokyo"),
                GregorianCalendar.from(twice));
        LongAdder adder = new LongAdder();
        adder.add(4);
        DoubleAdder doubleAdder = new DoubleAdder();
        doubleAdder.add(4.5);
        add(
                all,
                "counter",
                new AtomicBoolean(true),
                new AtomicInteger(1),
                new AtomicLong(2),
                new AtomicIntegerArray(new int[] {1}),
                new AtomicLongArray(new long[] {2}),
                adder,
                doubleAdder,
                OptionalInt.of(1),
                OptionalLong.empty(),
                OptionalDouble.of(2),
                new IntSummaryStatistics(),
                new LongSummaryStatistics(2, 1, 3, 4),
                Arrays.stream(new double[] {1 / 0.0, -1 / 0.0}).summaryStatistics(),
                new DoubleSummaryStatistics(2, 1, 3, 4));
        add(
                all,
                "holder",
                Optional.of("a"),
                Optional.empty(),
                new AtomicReference<>(1),
                new AbstractMap.SimpleEntry<>(1, null),
                new AbstractMap.SimpleImmutableEntry<>(1, 2));
        add(
                all,
                "own",
                Tuple0.INSTANCE,
                Tuple3.of(1, "a", null),
                new TimeWindow(-1, 5),
                GlobalWindow.get(),
                Either.Left(1),
                Either.Right("r"),
                new TaggedUnion<?, ?>[] {null});
        addContainers(all);
        addLibraries(all);
        return all;
    }

    private static void addContainers(Map<String, Object> all) {
        List<String> list = List.of("b", "c", "a");
        Map<String, Integer> map = new TreeMap<>(Map.of("b", 1, "c", 2, "a", 3));
        List<Collection<String>> collections =
                List.of(
                        new ArrayList<>(),
                        new LinkedList<>(),
                        new ArrayDeque<>(),
                        new Vector<>(),
                        new Stack<>(),
                        new HashSet<>(),
                        new LinkedHashSet<>(),
                        new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed()),
                        new PriorityQueue<>(Comparator.reverseOrder()),
                        ConcurrentHashMap.newKeySet(),
                        new ConcurrentLinkedQueue<>(),
                        new ConcurrentLinkedDeque<>(),
                        new CopyOnWriteArrayList<>(),
                        new CopyOnWriteArraySet<>(),
                        new ConcurrentSkipListSet<>(Comparator.<String>naturalOrder()),
                        new PriorityBlockingQueue<>(),
                        new LinkedBlockingQueue<>(5),
                        new LinkedBlockingDeque<>(),
                        new ArrayBlockingQueue<>(4));
        collections.forEach(collection -> collection.addAll(list));
        add(all, "collection", collections.toArray());
        TreeMap<String, Integer> backwards = new TreeMap<>(Comparator.reverseOrder());
        backwards.putAll(map);
        Properties properties = new Properties();
        properties.setProperty("a", "b");
        add(
                all,
                "map",
                new HashMap<>(map),
                new LinkedHashMap<>(backwards),
                backwards,
                new Hashtable<>(Map.of(1, 2)),
                new ConcurrentHashMap<>(map),
                new ConcurrentSkipListMap<>(backwards),
                new IdentityHashMap<>(Map.of(DayOfWeek.MONDAY, 1)),
                new WeakHashMap<>(Map.of(DayOfWeek.MONDAY, 1)),
                new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1)),
                new EnumMap<DayOfWeek, Integer>(DayOfWeek.class),
                EnumSet.of(DayOfWeek.SUNDAY),
                EnumSet.noneOf(DayOfWeek.class),
                properties);
        add(
                all,
                "fixed",
                list,
                Set.of(1),
                Map.of(1, 2),
                Stream.of(1, null, 3).toList(),
                Arrays.asList(1, null),
                Collections.emptyList(),
                Collections.emptySet(),
                Collections.emptyMap(),
                Collections.singletonList(1),
                Collections.singleton(1),
                Collections.singletonMap(1, 2));
        TreeSet<String> set = new TreeSet<>(backwards.navigableKeySet());
        add(
                all,
                "unmodifiable",
                Collections.unmodifiableList(new ArrayList<>(list)),
                Collections.unmodifiableCollection(list),
                Collections.unmodifiableSet(set),
                Collections.unmodifiableSortedSet(set),
                Collections.unmodifiableNavigableSet(set),
                Collections.unmodifiableMap(backwards),
                Collections.unmodifiableSortedMap(backwards),
                Collections.unmodifiableNavigableMap(backwards));
        add(
                all,
                "synchronized",
                Collections.synchronizedList(list),
                Collections.synchronizedCollection(list),
                Collections.synchronizedSet(set),
                Collections.synchronizedSortedSet(set),
                Collections.synchronizedNavigableSet(set),
                Collections.synchronizedMap(backwards),
                Collections.synchronizedSortedMap(backwards),
                Collections.synchronizedNavigableMap(backwards));
    }

    private static void addLibraries(Map<String, Object> all) {
        ImmutableListMultimap<String, Integer> pairs =
                ImmutableListMultimap.of("b", 2, "b", 1, "a", 3);
        List<String> repeats = List.of("b", "a", "b");
        add(
                all,
                "guava",
                ImmutableList.of(2, 1),
                ImmutableSet.of(2, 1),
                ImmutableMap.of(2, 3, 1, 4),
                ImmutableBiMap.of(1, 2),
                ImmutableSortedSet.of(2, 1),
                ImmutableSortedMap.of(2, 3, 1, 4),
                HashBiMap.create(Map.of(1, 2)),
                HashMultiset.create(repeats),
                TreeMultiset.create(repeats),
                ImmutableMultiset.copyOf(repeats),
                ImmutableSortedMultiset.copyOf(repeats),
                pairs,
                ImmutableSetMultimap.copyOf(pairs),
                ArrayListMultimap.create(pairs),
                HashMultimap.create(pairs),
                LinkedHashMultimap.create(pairs),
                TreeMultimap.create(pairs),
                HashBasedTable.create(ImmutableTable.of(1, 2, 3)),
                Range.atLeast(3),
                com.google.common.base.Optional.absent());
        add(
                all,
                "protobuf",
                Value.newBuilder().setStringValue("a").build(),
                ByteString.copyFromUtf8("b"));

        Schema schema =
                SchemaBuilder.record("Click")
                        .fields()
                        .requiredString("page")
                        .optionalLong("user")
                        .name("ids")
                        .type()
                        .array()
                        .items()
                        .longType()
                        .noDefault()
                        .name("kind")
                        .type()
                        .enumeration("Kind")
                        .symbols("A", "B")
                        .noDefault()
                        .name("hash")
                        .type()
                        .fixed("Hash")
                        .size(2)
                        .noDefault()
                        .endRecord();
        GenericData.Record click = new GenericData.Record(schema);
        click.put("page", new Utf8("é"));
        @SuppressWarnings("unchecked")
        List<Long> ids =
                (List<Long>) GenericData.get().newArray(null, 1, schema.getField("ids").schema());
        ids.add(7L);
        click.put("ids", ids);
        click.put("kind", new GenericData.EnumSymbol(schema.getField("kind").schema(), "B"));
        click.put(
                "hash", new GenericData.Fixed(schema.getField("hash").schema(), new byte[] {1, 2}));
        add(all, "avro", click);
    }

    private static void add(Map<String, Object> all, String group, Object... values) {
        for (int i = 0; i < values.length; i++) {
            all.put(group + " " + i, values[i]);
        }
    }
}
