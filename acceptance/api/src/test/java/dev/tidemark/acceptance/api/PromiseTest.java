package dev.tidemark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows that the check fails when it should, on versions of one small library. */
class PromiseTest {
    private static final String FIRST =
            """
            import java.io.*;
            import java.util.*;
            public class Shop {
                public static final int LIMIT = 5;
                public interface Till<T> extends Serializable {
                    void ring(List<? extends T> items) throws IOException;
                    default void open() {}
                }
                public abstract static class Drawer implements Runnable {
                    @Override public void run() {}
                }
                public static class Cart extends Basket<String> {
                    public Cart(String... items) {}
                    @Override public String toString() { return ""; }
                }
                static class Basket<T> { public T top() { return null; } }
                public enum Size { SMALL, LARGE }
                public record Price(long cents) {}
                @dev.tidemark.annotation.Internal public void wire() {}
            }
            """;

    private enum Verdict {
        BREAK,
        ADDITION,
        NOTHING,
        LEAK
    }

    private record Edit(Verdict verdict, String from, String to) {}

    private static final List<Edit> EDITS =
            List.of(
                    new Edit(Verdict.BREAK, "public enum", "enum"),
                    new Edit(Verdict.BREAK, "SMALL, ", ""),
                    new Edit(Verdict.BREAK, "= 5", "= 6"),
                    new Edit(Verdict.BREAK, "? extends T", "T"),
                    new Edit(Verdict.BREAK, "Till<T>", "Till<T extends Number>"),
                    new Edit(Verdict.BREAK, " throws IOException", ""),
                    new Edit(Verdict.BREAK, "open() {}", "open() throws IOException {}"),
                    new Edit(Verdict.BREAK, " extends Serializable", ""),
                    new Edit(Verdict.BREAK, "Serializable", "Serializable, Closeable"),
                    new Edit(Verdict.BREAK, "default void open() {}", "void open();"),
                    new Edit(Verdict.BREAK, "default void", "void shut(); default void"),
                    new Edit(Verdict.BREAK, "@Override public void run() {}", ""),
                    new Edit(Verdict.BREAK, "public void run", "public final void run"),
                    new Edit(Verdict.BREAK, "static class Cart", "static final class Cart"),
                    new Edit(Verdict.BREAK, "public Cart", "protected Cart"),
                    new Edit(Verdict.BREAK, "String...", "String[]"),
                    new Edit(Verdict.BREAK, "Basket<String>", "Basket<Long>"),
                    new Edit(Verdict.BREAK, "long cents", "long cents, String currency"),
                    new Edit(
                            Verdict.BREAK,
                            "cents) {",
                            "cents, int tax) { public Price(long cents) { this(cents, 0); }"),
                    new Edit(Verdict.ADDITION, "LARGE", "LARGE, HUGE"),
                    new Edit(Verdict.ADDITION, "default void", "default void a() {} default void"),
                    new Edit(
                            Verdict.ADDITION,
                            "static class Basket",
                            "public interface Bag { void fill(); } static class Basket"),
                    new Edit(Verdict.NOTHING, "@Override public String toString", "String name"),
                    new Edit(Verdict.NOTHING, "wire()", "wire(Basket<?> basket)"),
                    new Edit(Verdict.NOTHING, "Basket", "Crate"),
                    new Edit(Verdict.LEAK, "List<? extends T>", "List<Basket<T>>"));

    @TempDir static Path directory;
    private static Library library;
    private static String first;

    /** Each version has a package of its own, so that one run of the compiler makes them all. */
    @BeforeAll
    static void compileVersions() throws IOException {
        List<String> packages = new ArrayList<>();
        List<String> arguments = new ArrayList<>(List.of("-proc:none"));
        for (int i = -1; i < EDITS.size(); i++) {
            String name = packageOf(i);
            String code = i < 0 ? FIRST : FIRST.replace(EDITS.get(i).from(), EDITS.get(i).to());
            assertThat(code.equals(FIRST)).as("edit %d changes nothing", i).isEqualTo(i < 0);
            Path folder = Files.createDirectories(directory.resolve(name.replace('.', '/')));
            Path source = folder.resolve("Shop.java");
            arguments.add(Files.writeString(source, "package " + name + ";" + code).toString());
            packages.add(name);
        }
        arguments.addAll(List.of("-d", directory.resolve("classes").toString()));
        assertThat(
                        ToolProvider.getSystemJavaCompiler()
                                .run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        String classPath = System.getProperty("java.class.path");
        library =
                new Library(
                        directory.resolve("classes") + File.pathSeparator + classPath, packages);
        first = version(-1).text();
    }

    private static String packageOf(int edit) {
        return "dev.tidemark.v" + (edit + 1);
    }

    private static Surface version(int edit) {
        String text = library.surfaceOf(List.of(packageOf(edit))).text();
        return Surface.parse(text.replaceAll("\\bv\\d+\\.", ""));
    }

    static List<Edit> edits() {
        return EDITS;
    }

    @ParameterizedTest
    @MethodSource("edits")
    void onlyAnAdditionCanBeRecorded(Edit edit, @TempDir Path lists) throws IOException {
        Promise promise = new Promise(Files.writeString(lists.resolve("shop.txt"), first));
        library.leaks.clear();
        Surface edited = version(EDITS.indexOf(edit));

        assertThat(library.leaks).hasSize(edit.verdict() == Verdict.LEAK ? 1 : 0);
        switch (edit.verdict()) {
            case NOTHING -> promise.check(edited, false);
            case ADDITION -> {
                assertThatThrownBy(() -> promise.check(edited, false))
                        .hasMessageContainingAll("not yet in shop.txt", Promise.RECORD);
                promise.check(edited, true);
                promise.check(edited, false);
            }
            default -> {
                assertThatThrownBy(() -> promise.check(edited, true))
                        .hasMessageContaining("break what shop.txt promises");
                assertThat(promise.file()).hasContent(first);
            }
        }
    }

    @Test
    void flagThatGoesOrChangesItsValueIsABreak() {
        Surface before = flags("  -c, --cut=N   Cut.\n      --port[=P]  Serve.\n      --all  All.");
        Surface after = flags("      --cut=M   Trim.\n      --port=P  Serve.\n      --new  New.");

        assertThat(after.breaksOf(before))
                .containsExactly(
                        "tool has lost: --all",
                        "tool has lost: --port [VALUE]",
                        "tool has lost: -c VALUE");
    }

    private static Surface flags(String help) {
        Surface surface = new Surface();
        Commands.addFlags(help, surface.entry("tool"));
        return surface;
    }
}
