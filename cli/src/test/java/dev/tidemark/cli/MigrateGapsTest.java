package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What {@code migrate} reports as lacking. In sources and reports, {@code ~} is Flink's package.
 */
class MigrateGapsTest {
    private static final String FLINK = "org.apache.flink";

    @TempDir Path directory;

    private Path write(String name, String source) throws IOException {
        return new Launcher(directory).write(name, source.replace("~", FLINK));
    }

    private List<String> check(String source) throws IOException {
        write("Job.java", source);
        Run run = Run.of(directory, "migrate @ --check");
        assertThat(run.status()).as(run.err()).isEqualTo(run.out().isEmpty() ? 0 : 1);
        return run.out().replace(directory + "/", "").replace(FLINK, "~").lines().toList();
    }

    @ParameterizedTest
    @CsvSource({
        "streaming.runtime.streamrecord.StreamRecord, internals",
        "streaming.api.scala.DataStream, Scala",
        "streaming.connectors.redis.RedisSink, other systems",
        "table.api.Table, Table API and SQL",
        "cep.CEP, CEP",
        "api.java.DataSet, DataSet",
        "api.connector.source.SplitEnumerator, split enumerators",
        "api.connector.sink2.Committer, committers",
        "connector.kafka.source.enumerator.KafkaSourceEnumerator, This part of Flink",
        "runtime.state.CheckpointStorageAccess, internals",
        "shaded.netty4.io.netty.buffer.ByteBuf, only Jackson and Guava",
        "training.Ride, If it is your own"
    })
    void aFileThatNeedsALackingClassIsLeftAloneWithPlaceAndReason(String name, String reason)
            throws IOException {
        String simpleName = name.substring(name.lastIndexOf('.') + 1);
        String source =
                "import ~.util.Collector;\nimport ~."
                        + name
                        + ";\nclass Job { "
                        + simpleName
                        + " a, b; }";
        Path file = write("Job.java", source);

        Run run = Run.of(directory, "migrate @Job.java");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo(file + ": " + FLINK + "." + name + "\n");
        assertThat(run.err())
                .startsWith("Job.java:3:13: needs " + FLINK + "." + name)
                .contains(reason);
        assertThat(file).hasContent(source.replace("~", FLINK));
    }

    @Test
    void aCallOfTransformIsReportedEvenWithAnArgumentOfUnknownType() throws IOException {
        assertThat(
                        check(
                                """
                        import ~.streaming.api.datastream.DataStream;
                        class Job {
                            void a(DataStream<String> in) { in.transform("x", null, new com.acme.Operator()); }
                            void b(Job mine) { mine.transform(); "text".transform(s -> s); }
                            void transform() {}
                        }
                        """))
                .containsExactly("Job.java: ~.streaming.api.datastream.DataStream#transform");
        assertThat(Run.of(directory, "migrate @").err())
                .startsWith("Job.java:3:40: ")
                .contains("internals");
    }

    @Test
    void lackingOverloadsFieldsConstructorsAndOverridesAreReported() throws IOException {
        assertThat(
                        check(
                                """
                        import ~.api.common.functions.RichMapFunction;
                        import ~.api.common.typeinfo.Types;
                        import ~.streaming.api.datastream.DataStream;
                        import ~.util.OutputTag;
                        abstract class Job extends RichMapFunction<String, String> {
                            void a(DataStream<String> in) {
                                in.print(1, 2, 3);
                                in.union("text");
                                Runnable r = in::getTransformation;
                                Object o = Types.NO_SUCH_TYPE;
                                new OutputTag<String>(1.5);
                                noSuchInheritedMethod();
                            }
                            @Override public void noSuchHook() {}
                        }
                        """))
                .map(line -> line.substring(line.lastIndexOf('.') + 1))
                .containsExactly(
                        "DataStream#print",
                        "DataStream#union",
                        "DataStream#getTransformation",
                        "Types#NO_SUCH_TYPE",
                        "OutputTag#OutputTag",
                        "RichMapFunction#noSuchInheritedMethod",
                        "RichMapFunction#noSuchHook");
    }

    @Test
    void classesBehindWildcardsAndQualifiedNamesAreReported() throws IOException {
        assertThat(
                        check(
                                """
                        import static ~.table.api.Expressions.*;
                        import ~.api.common.state.*;
                        import ~.streaming.api.operators.*;
                        class Job { Output<State> a; Object b = $("x"); ~.cep.pattern.Pattern c; }
                        """))
                .containsExactly(
                        "Job.java: ~.streaming.api.operators.Output",
                        "Job.java: ~.table.api.Expressions",
                        "Job.java: ~.cep.pattern.Pattern");
    }

    @Test
    void absentLibrariesAndLombokAreNoGaps() throws IOException {
        write(
                "Event.java",
                "@lombok.Data class Event extends ~.api.java.tuple.Tuple1<String> { long id; }");
        assertThat(
                        check(
                                """
                        import com.acme.*;
                        import lombok.extern.slf4j.Slf4j;
                        import ~.api.common.eventtime.*;
                        import ~.streaming.api.datastream.DataStream;
                        @Slf4j class Job {
                            static class Mine extends AcmeSink {}
                            void a(DataStream<Event> in, Event one) {
                                log.info("" + one.getId());
                                in.keyBy(Event::getId).print();
                                in.keyBy(event -> event.getId()).print();
                                in.addSink(new Mine());
                                in.addSink(new AcmeSink());
                                in.assignTimestampsAndWatermarks(WatermarkStrategy.<Event>noWatermarks()
                                        .withTimestampAssigner((event, previous) -> event.getId()));
                            }
                        }
                        """))
                .isEmpty();
        assertThat(Run.of(directory, "migrate @").err())
                .contains("could not be checked in full", "--classpath", "2 rewritten");
    }

    @Test
    void classesOfOneNameInTwoModulesAreBothChecked() throws IOException {
        String source =
                "class Job { Object a(~.streaming.api.datastream.DataStream<String> in) { return in.getTransformation(); } }";
        write("other/Job.java", source);

        assertThat(check(source)).hasSize(2);
    }

    @Test
    void aVariableThatWouldHideTidemarksPackageIsReported() throws IOException {
        assertThat(check("class Job { double dev; Object a = ~.api.common.time.Time.seconds(1); }"))
                .containsExactly("Job.java: dev.tidemark");
    }
}
