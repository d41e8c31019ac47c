package dev.tidemark.acceptance.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles all Java blocks in one run of the compiler, against the public packages alone. */
class JavaSamplesTest {
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern IMPORT = Pattern.compile("import [\\w. *]+;");
    private static final Pattern MEMBER = Pattern.compile("(?m)^(static|public|private) ");
    private static final List<String> IMPORTED =
            List.of(
                    "java.io",
                    "java.math",
                    "java.net",
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "dev.tidemark.flink");

    @TempDir Path classes;

    @Test
    void everySampleCompiles() throws IOException {
        List<Block> samples =
                Page.allBlocks().stream()
                        .filter(block -> block.language().equals("java"))
                        .filter(block -> !block.isLeftToAnotherTest())
                        .toList();

        assertThat(samples).isNotEmpty();
        assertThat(errorsIn(samples)).isEmpty();
    }

    @Test
    void anErrorNamesItsLineOfThePage() throws IOException {
        Page page = Page.parse("new.md", "Text.\n```java\nenv.execute();\nenv.exekute();\n```");

        assertThat(errorsIn(page.blocks())).singleElement().asString().startsWith("new.md:4: ");
    }

    private List<String> errorsIn(List<Block> samples) throws IOException {
        List<String> packages = new ArrayList<>(IMPORTED);
        for (Path module : Project.files("module-info.java")) {
            EXPORT.matcher(Files.readString(module))
                    .results()
                    .forEach(export -> packages.add(export.group(1)));
        }
        String imports = packages.stream().map(name -> "import " + name + ".*;").collect(joining());
        List<Source> sources = new ArrayList<>();
        for (Block sample : samples) {
            sources.add(new Source(sample, "Sample" + sources.size(), imports));
        }
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-d", classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, found, options, null, sources)
                .call();
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(JavaSamplesTest::describe)
                .toList();
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        Block block = ((Source) error.getSource()).block;
        long line = block.line() + error.getLineNumber() - 1;
        return block.page() + ":" + line + ": " + error.getMessage(Locale.ROOT) + "\n";
    }

    /** A sample within a class, all of whose own words come on the first line. */
    private static final class Source extends SimpleJavaFileObject {
        private final Block block;
        private final String code;

        Source(Block block, String name, String imports) {
            super(URI.create("sample:/" + name + ".java"), Kind.SOURCE);
            this.block = block;
            String text = block.text();
            String ownImports =
                    IMPORT.matcher(block.given() + text)
                            .results()
                            .map(MatchResult::group)
                            .collect(joining());
            boolean isMembers = MEMBER.matcher(text).find();
            code =
                    "%s %s class %s { StreamExecutionEnvironment env; %s %s\n%s%s"
                            .formatted(
                                    imports,
                                    ownImports,
                                    name,
                                    IMPORT.matcher(block.given()).replaceAll("").replace('\n', ' '),
                                    isMembers ? "" : "void sample() throws Exception {",
                                    IMPORT.matcher(text).replaceAll(""),
                                    isMembers ? "}" : "}}");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return code;
        }
    }
}
