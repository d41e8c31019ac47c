package dev.tidemark.conformance.signature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.config.ConfigOption;
import dev.tidemark.conformance.ReferenceFlink;
import dev.tidemark.conformance.signature.Difference.Kind;
import dev.tidemark.internal.FlinkNames;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every class of the table to the signatures of Flink 1.20.5 and its Kafka connector 3.3. */
class FlinkSignaturesTest {

    /** Their classes have only the members that jobs call, and those must match. */
    static final List<String> PARTLY_OFFERED =
            List.of("dev.tidemark.config", "dev.tidemark.type", "dev.tidemark.util");

    /** Names for versions of Kafka. Ours only extend the class that replaced them. */
    private static final String GONE_FROM_FLINK = ".*\\.FlinkKafka(Consumer|Producer)0\\d+";

    private static final FlinkNames TABLE = FlinkNames.load();
    private static final Map<Class<?>, Class<?>> OURS_BY_FLINK_CLASS = new LinkedHashMap<>();
    private static final List<Difference> SIGNATURES = new ArrayList<>();
    private static final List<Difference> OMITTED = new ArrayList<>();
    private static URLClassLoader flinkLoader;

    @BeforeAll
    static void compareAll() throws Exception {
        flinkLoader = ReferenceFlink.newLoader();
        for (Map.Entry<String, String> row : TABLE.asMap().entrySet()) {
            if (row.getKey().matches(GONE_FROM_FLINK)) {
                continue;
            }
            Class<?> flink = flinkLoader.loadClass(row.getKey());
            if (!isOlderNameOfItsSuperclass(flink)) {
                OURS_BY_FLINK_CLASS.put(flink, Class.forName(row.getValue()));
            }
        }
        OURS_BY_FLINK_CLASS.forEach(
                (flink, ours) -> {
                    for (Difference difference :
                            SignatureComparison.of(flink, ours, TABLE::translate)) {
                        if (difference.kind() != Kind.LACKS
                                || !PARTLY_OFFERED.contains(ours.getPackageName())) {
                            SIGNATURES.add(difference);
                        }
                    }
                });
        for (String name :
                Files.readAllLines(
                        KnownDifferences.FILE.resolveSibling("classes-in-public-jobs.txt"))) {
            if (!name.startsWith("#") && !TABLE.asMap().containsKey("org.apache.flink." + name)) {
                OMITTED.add(new Difference(Kind.OMITS, name, "", Set.of()));
            }
        }
    }

    @AfterAll
    static void closeFlink() throws Exception {
        flinkLoader.close();
    }

    @Test
    void everyMemberMatchesOrIsListedWithItsReason() throws Exception {
        assertThat(linesOf(KnownDifferences.load().unexplained(SIGNATURES)))
                .as("differences to remove, or to explain in " + KnownDifferences.FILE)
                .isEmpty();
    }

    @Test
    void everyClassThatPublicJobsNameIsInTheTableOrListedWithItsReason() throws Exception {
        assertThat(linesOf(KnownDifferences.load().unexplained(OMITTED)))
                .as("classes to add, or to explain in " + KnownDifferences.FILE)
                .isEmpty();
    }

    @Test
    void listNamesNothingThatNoLongerDiffers() throws Exception {
        List<Difference> all = new ArrayList<>(SIGNATURES);
        all.addAll(OMITTED);

        assertThat(linesOf(KnownDifferences.load().stale(all)))
                .as("entries to delete from " + KnownDifferences.FILE)
                .isEmpty();
    }

    @Test
    void optionsHaveFlinksKeysAndDefaults() throws Exception {
        Map<String, String> expected = new TreeMap<>();
        Map<String, String> actual = new TreeMap<>();
        for (Map.Entry<Class<?>, Class<?>> twins : OURS_BY_FLINK_CLASS.entrySet()) {
            for (Field field : twins.getValue().getFields()) {
                if (field.getType() == ConfigOption.class
                        && Modifier.isStatic(field.getModifiers())) {
                    expected.put(
                            field.toString(),
                            keyAndDefaultOf(twins.getKey().getField(field.getName())));
                    actual.put(field.toString(), keyAndDefaultOf(field));
                }
            }
        }

        assertThat(actual).isNotEmpty().isEqualTo(expected);
    }

    private static String keyAndDefaultOf(Field constant) throws Exception {
        Object option = constant.get(null);
        Class<?> type = constant.getType();
        return type.getMethod("key").invoke(option)
                + " = "
                + type.getMethod("defaultValue").invoke(option);
    }

    private static boolean isOlderNameOfItsSuperclass(Class<?> flink) {
        Class<?> superclass = flink.getSuperclass();
        return superclass != null
                && TABLE.translate(flink.getName()).equals(TABLE.translate(superclass.getName()));
    }

    private static String linesOf(List<?> items) {
        return String.join("", items.stream().map(item -> "\n  " + item).sorted().toList());
    }
}
