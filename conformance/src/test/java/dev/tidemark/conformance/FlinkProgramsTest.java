package dev.tidemark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds Tidemark to what Apache Flink 1.20.5 prints for the same programs. */
@ResourceLock(Resources.SYSTEM_OUT)
class FlinkProgramsTest {

    static List<FlinkProgram> programs() throws Exception {
        List<FlinkProgram> programs = new ArrayList<>(FlinkProgram.in("/programs/time"));
        programs.addAll(FlinkProgram.in("/programs/state"));
        programs.addAll(FlinkProgram.in("/programs/restart"));
        return programs;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    @Timeout(60)
    void printsWhatFlinkPrintsOnceItsImportsAreMapped(FlinkProgram program, @TempDir Path classes)
            throws Throwable {
        program.compileForTidemark(classes);

        assertThat(program.run(classes)).containsExactlyElementsOf(program.expectedLines());
    }
}
