package dev.tidemark.cli.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.OutputException;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.migrate.rewrite.ClassPath;
import dev.tidemark.cli.migrate.rewrite.Gap;
import dev.tidemark.cli.migrate.rewrite.GapFinder;
import dev.tidemark.cli.migrate.rewrite.Outline;
import dev.tidemark.cli.migrate.rewrite.Program;
import dev.tidemark.cli.migrate.rewrite.Rewrite;
import dev.tidemark.cli.migrate.rewrite.Rewriter;
import dev.tidemark.cli.migrate.rewrite.SourceFiles;
import dev.tidemark.cli.migrate.rewrite.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Rewrites the files that can be, and reports on them and on the others. */
final class Migration {
    private static final String FLINK = "org.apache.flink";

    private final Console console;
    private final boolean onlyChecks;

    /**
     * For standard output, and written last: a reader that leaves must not stop the work halfway.
     */
    private final StringBuilder results = new StringBuilder();

    private final List<Rewrite> rewritten = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private int leftAlone;

    Migration(Console console, boolean onlyChecks) {
        this.console = console;
        this.onlyChecks = onlyChecks;
    }

    void run(SourceFiles files, Program program, ClassPath classPath) throws IOException {
        List<Outline> given = program.add(files.java());
        List<Rewrite> all = new Rewriter(program, classPath).rewrite(program.reachableFrom(given));
        boolean usesFlink = all.stream().anyMatch(file -> file.changesText() || file.lacksClass());
        GapFinder finder = GapFinder.search(usesFlink ? all : List.of(), program, classPath);
        List<Rewrite> own = all.subList(0, given.size());
        for (Rewrite file : own) {
            migrate(file, finder);
        }
        for (Path file : files.otherLanguages()) {
            if (new String(Files.readAllBytes(file), ISO_8859_1).contains(FLINK)) {
                console.warn(file + " uses Flink, but only Java is migrated.");
            }
        }
        report(own.size());
    }

    private void migrate(Rewrite file, GapFinder finder) {
        SourceText source = file.source();
        List<Gap> gaps = finder.gapsOf(file);
        if (!file.syntaxErrors().isEmpty()) {
            if (source.text().contains(FLINK)) {
                leftAlone++;
                console.tell(file.syntaxErrors().get(0));
                console.tell(
                        source.isEncodingGuessed()
                                ? "  The file is not UTF-8. Name its encoding with --encoding."
                                : "  It cannot be parsed as Java "
                                        + Runtime.version().feature()
                                        + ".");
            }
        } else if (!gaps.isEmpty()) {
            leftAlone++;
            for (Gap gap : gaps) {
                console.tell(gap.show());
                list(source, gap.name());
            }
        } else if (file.changesText() && (onlyChecks || write(file))) {
            rewritten.add(file);
            doubts.addAll(finder.doubtsAbout(file));
        }
    }

    private boolean write(Rewrite file) {
        SourceText source = file.source();
        try {
            AtomicWrite.replace(source.path(), source.bytes(), source.encode(file.text()));
            return true;
        } catch (IOException e) {
            leftAlone++;
            console.error("cannot write " + source.path() + ": " + SourceFiles.why(e) + ".");
            return false;
        }
    }

    private void list(SourceText source, String name) {
        results.append(Text.visible(source.path() + ": " + name)).append('\n');
    }

    private void report(int files) throws OutputException {
        if (!onlyChecks && !rewritten.isEmpty()) {
            results.append(Dependencies.advice(rewritten));
        }
        try {
            byte[] bytes = results.toString().getBytes(UTF_8);
            console.write(bytes, bytes.length);
        } catch (OutputException e) {
            // A closed pipe counts as success, which must not hide the files that are left.
            if (leftAlone == 0) {
                throw e;
            }
        }
        if (!doubts.isEmpty()) {
            console.warn(
                    Text.count(doubts.size(), "file")
                            + " could not be checked in full, starting at\n"
                            + doubts.get(0)
                            + "\nIf that is for want of a library, name it in --classpath.");
        }
        String summary =
                Text.count(files, "file")
                        + " read, "
                        + Text.number(rewritten.size())
                        + (onlyChecks ? " to rewrite, " : " rewritten, ")
                        + Text.number(leftAlone)
                        + (onlyChecks ? " that cannot be migrated" : " left alone");
        if (leftAlone > 0) {
            throw new CommandException(summary);
        }
        console.tell(summary);
    }
}
