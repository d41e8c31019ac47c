package dev.tidemark.engine.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tidemark.engine.checkpoint.RestoreException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads {@code evolution-1.bin} with later versions of its classes. Format 1 wrote it from {@code
 * evolution-1.txt}, as a name and a block with one value for each of that class's constants.
 */
class EvolutionTest {
    private static final String LATER_CLASSES =
            """
            import java.util.*;
            class Job {
                static class Account {
                    String added = "initial"; Double rate; long visits; Long boxed; int unboxed;
                    String name; Colour colour;
                    public String toString() {
                        return List.of(added, rate, visits, boxed, unboxed, name, colour).toString();
                    }
                }
                record Point(String label, long y, boolean added, int x) {}
                record BecameRecord(int count) {}
                enum Colour { NEW, GREEN, RED }
                static class Narrowed { int total; }
                static class Retyped { List<Long> ids; }
                static class Unboxed { int count; }
                static class Holder { Object held; }
                record Checked(int count) {
                    Checked { if (count < 0) throw new IllegalArgumentException("negative"); }
                }
            }
            """;

    @TempDir static Path classes;

    @BeforeAll
    static void compileTheLaterClasses() throws IOException {
        Path source = Files.writeString(classes.resolve("Job.java"), LATER_CLASSES);
        assertThat(
                        ToolProvider.getSystemJavaCompiler()
                                .run(
                                        null,
                                        null,
                                        null,
                                        "-proc:none",
                                        "-cp",
                                        classes.toString(),
                                        source.toString()))
                .isZero();
    }

    @Test
    void fieldsMayBeAddedWidenedReorderedOrRemovedWithTheirClasses() throws IOException {
        assertThat(read("ACCOUNT")).isEqualTo("[initial, 1.5, 3, 4, 5, Ada, RED]");
        assertThat(read("POINT")).isEqualTo("Point[label=p, y=2, added=false, x=1]");
        assertThat(read("BECAME_RECORD")).isEqualTo("BecameRecord[count=9]");
    }

    @Test
    void anIncompatibleFieldIsNamedWithItsClassAndARemedy() {
        assertRefused(
                "NARROWED",
                "Job$Narrowed",
                "'total' is now of type int",
                "saved java.lang.Long",
                "Change the type back");
        assertRefused(
                "RETYPED",
                "Job$Retyped",
                "'ids' is now of type java.util.List<java.lang.Long>",
                "saved java.lang.String");
        assertRefused("UNBOXED", "Job$Unboxed", "'count'", "saved null");
    }

    @Test
    void aMissingClassOrConstantIsNamedWithItsPlace() {
        assertRefused(
                "HOLDS_GONE",
                "at Job$Holder.held[0]",
                "no longer has the class Job$Gone",
                "Put it back");
        assertRefused(
                "HOLDS_BLUE", "Job$Colour at Job$Holder.held", "no longer has the constant BLUE");
        assertRefused("SHARES_GONE", "no longer has the class Job$Gone");
    }

    @Test
    void aConstructorThatRejectsWhatWasSavedIsQuoted() {
        assertRefused("CHECKED", "Job$Checked", "negative");
    }

    private static void assertRefused(String name, String... words) {
        assertThatThrownBy(() -> read(name))
                .isInstanceOf(RestoreException.class)
                .hasMessageContainingAll(words);
    }

    private static String read(String name) throws IOException {
        try (InputStream fixture = EvolutionTest.class.getResourceAsStream("evolution-1.bin");
                URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            ValueInput in =
                    new ValueInput(
                            new Bytes(List.of(Objects.requireNonNull(fixture).readAllBytes())),
                            loader);
            while (!in.readString().equals(name)) {
                in.skipBlock();
            }
            in.readBlockLength();
            return String.valueOf(in.readValue());
        }
    }
}
