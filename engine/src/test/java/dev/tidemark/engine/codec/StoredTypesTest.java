package dev.tidemark.engine.codec;

import static dev.tidemark.engine.codec.Sections.joined;
import static dev.tidemark.engine.codec.Sections.reading;
import static dev.tidemark.engine.codec.Sections.restored;
import static dev.tidemark.engine.codec.Sections.written;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.EvictingQueue;
import dev.tidemark.stream.CoGroupedStreams.TaggedUnion;
import dev.tidemark.window.GlobalWindow;
import dev.tidemark.window.TimeWindow;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.api.Test;

class StoredTypesTest {

    @Test
    void everySampleComesBackAsItWas() throws IOException {
        Samples.all().forEach((name, sample) -> assertAlike(name, restored(sample), sample));
    }

    @Test
    void readsTheValuesThatFormat1Wrote() throws IOException {
        Map<String, Object> samples = Samples.all();
        try (InputStream fixture = getClass().getResourceAsStream("samples-1.bin")) {
            ValueInput in =
                    reading(new Bytes(List.of(Objects.requireNonNull(fixture).readAllBytes())));
            do {
                String name = in.readString();
                assertAlike(
                        name,
                        Objects.requireNonNull(in.readValue()),
                        Objects.requireNonNull(samples.get(name)));
            } while (in.hasMore());
        }
    }

    private static void assertAlike(String name, Object actual, Object expected) {
        assertThat(actual.getClass()).as(name).isEqualTo(expected.getClass());
        if (expected.getClass().isArray() || expected.equals(actual)) {
            assertThat(Objects.deepEquals(actual, expected)).as(name).isTrue();
        } else {
            assertThat(declarerOfEquals(expected))
                    .as("%s is %s, not %s", name, actual, expected)
                    .isEqualTo(Object.class);
        }
        if (!expected.getClass().isArray() && !expected.toString().contains("@")) {
            assertThat(actual.toString()).as(name).isEqualTo(expected.toString());
        }
    }

    private static Class<?> declarerOfEquals(Object value) {
        return Stream.of(value.getClass().getMethods())
                .filter(method -> method.getName().equals("equals"))
                .findFirst()
                .orElseThrow()
                .getDeclaringClass();
    }

    @Test
    void aHashTableKeepsItsOrderWhateverItsCapacity() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            Map<Long, Integer> map = new HashMap<>(random.nextInt(1, 300));
            random.longs(random.nextInt(60)).forEach(key -> map.put(key, 1));
            map.keySet().removeIf(key -> key % 3 == 0);
            assertThat(restored(map).keySet()).containsExactlyElementsOf(map.keySet());
        }
    }

    @Test
    void containersKeepTheirSettings() {
        Map<Integer, Integer> byAccess = restored(new LinkedHashMap<>(4, 0.75f, true));
        Stream.of(1, 2, 1).forEach(key -> byAccess.put(key, 0));
        assertThat(byAccess.keySet()).containsExactly(2, 1);
        assertThat(restored(new ArrayBlockingQueue<>(3)).remainingCapacity()).isEqualTo(3);
        assertThat(restored(EvictingQueue.create(7)).remainingCapacity()).isEqualTo(7);
        assertThat(EnumSet.complementOf(restored(EnumSet.noneOf(DayOfWeek.class)))).hasSize(7);
    }

    @Test
    void aViewComesBackStandingAlone() {
        TreeMap<Integer, String> map = new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c"));
        assertThat(restored(map.descendingMap().headMap(1, false)).keySet()).containsExactly(3, 2);
        assertThat(restored(map.values())).containsExactly("a", "b", "c");
        assertThat(restored(map.entrySet())).isEqualTo(map.entrySet());
    }

    @Test
    void ourOwnClassesAreNotStoredUnderTheirJavaNames() {
        Object[] ours = {new TimeWindow(1, 2), new TaggedUnion<?, ?>[] {TaggedUnion.two("b")}};
        assertThat(new String(joined(written(ours)), StandardCharsets.ISO_8859_1))
                .contains("tagged union")
                .doesNotContain("tidemark");
        assertThat(restored(TaggedUnion.two("b")).getTwo()).isEqualTo("b");
        assertThat(restored(GlobalWindow.get())).isSameAs(GlobalWindow.get());
    }

    @Test
    void aJsonTreeKeepsItsKindsOfNumber() throws IOException {
        JsonNode tree =
                new ObjectMapper()
                        .createObjectNode()
                        .put("long", 1L)
                        .put("flag", true)
                        .set("rest", new ObjectMapper().readTree("[1, null, {\"a\": 1.5}]"));
        assertThat((Object) restored(tree)).isEqualTo(tree);
    }

    /** As Avro's compiler writes one. */
    public static final class Visit extends SpecificRecordBase {
        private static final long serialVersionUID = 1L;
        private static final Schema SCHEMA =
                SchemaBuilder.record("Visit").fields().requiredString("page").endRecord();

        private CharSequence page = "";

        @Override
        public Schema getSchema() {
            return SCHEMA;
        }

        @Override
        public Object get(int field) {
            return page;
        }

        @Override
        public void put(int field, Object value) {
            page = (CharSequence) value;
        }
    }

    @Test
    void aSpecificAvroRecordIsStoredByItsFields() {
        Visit visit = new Visit();
        visit.put(0, "home");
        assertThat(restored(visit).get("page")).isEqualTo("home");
    }
}
