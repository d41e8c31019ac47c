package dev.tidemark.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.checkpoint.EmbeddedRocksDBStateBackend;
import dev.tidemark.function.Collector;
import dev.tidemark.function.KeyedProcessFunction;
import dev.tidemark.function.OpenContext;
import dev.tidemark.state.ValueState;
import dev.tidemark.state.ValueStateDescriptor;
import dev.tidemark.stream.StreamExecutionEnvironment;
import dev.tidemark.window.GlobalWindows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeStateTest {
    private static final int HEAP_MB = 128;
    private static final int VALUE_BYTES = 64 * 1024;
    private static final int KEYS = 3 * HEAP_MB * 1024 * 1024 / VALUE_BYTES;

    @Test
    void threeTimesTheHeapFitsIntoRocksDbAndFlinkKeepsQuiet(@TempDir Path directory)
            throws Exception {
        Path output = directory.resolve("output");
        Process job =
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                                "-Xmx" + HEAP_MB + "m",
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                // From 24 on, the JVM itself warns of Pekko and RocksDB.
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "--enable-native-access=ALL-UNNAMED",
                                "--sun-misc-unsafe-memory-access=allow",
                                "-Djava.io.tmpdir=" + directory,
                                "-Dtidemark.runner=flink",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Job.class.getName())
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
        try {
            job.waitFor();
        } finally {
            job.destroyForcibly();
        }

        assertThat(Files.readAllLines(output))
                .containsExactly((long) KEYS * VALUE_BYTES + " bytes");
        assertThat(job.exitValue()).isZero();
        assertThat(directory).isDirectoryNotContaining("glob:**/tidemark-flink*");
    }

    static final class Job {
        public static void main(String[] args) throws Exception {
            StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(1);
            env.setStateBackend(new EmbeddedRocksDBStateBackend());
            env.fromSequence(1, KEYS)
                    .keyBy(key -> key)
                    .process(new Hoard())
                    .windowAll(GlobalWindows.createWithEndOfStreamTrigger())
                    .reduce(Long::sum)
                    .map(bytes -> bytes + " bytes")
                    .print();
            env.execute();
        }
    }

    /** Keeps a value for each key, and reads them all back at the end. */
    private static final class Hoard extends KeyedProcessFunction<Long, Long, Long> {
        private transient ValueState<byte[]> value;

        @Override
        public void open(OpenContext context) {
            value = getRuntimeContext().getState(new ValueStateDescriptor<>("value", byte[].class));
        }

        @Override
        public void processElement(Long key, Context context, Collector<Long> out)
                throws IOException {
            value.update(new byte[VALUE_BYTES]);
            context.timerService().registerEventTimeTimer(0);
        }

        @Override
        public void onTimer(long time, OnTimerContext context, Collector<Long> out)
                throws IOException {
            out.collect((long) value.value().length);
        }
    }
}
