package dev.tidemark.acceptance.install;

import static dev.tidemark.acceptance.install.Samples.assertIsTheReadmesResult;
import static dev.tidemark.acceptance.install.Samples.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tidemark.acceptance.install.Shell.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The archive, unpacked away from the checkout and used through a symbolic link. */
@InAClone
class ArchiveTest {
    private static final String NAME = "tidemark-" + Clone.VERSION;

    private static Shell installation;
    private static Shell elsewhere;
    private static String command;

    @BeforeAll
    static void unpack(Clone clone) throws Exception {
        assertThat(clone.checkout.run(sample("unpack")).out())
                .isEqualTo("tidemark " + Clone.VERSION + "\n");
        installation = clone.home.in(".local/share/" + NAME);
        elsewhere = clone.home.in("my work");
        elsewhere.run("cp -R ~/.local/share/" + NAME + "/samples .");
        command = sample("first command").replace("bin/tidemark", "tidemark");
    }

    @Test
    void theReadmesCommandRuns() throws Exception {
        Outcome outcome = elsewhere.run(command);

        assertIsTheReadmesResult(outcome);
        assertThat(outcome.err()).doesNotContain("building", "WARNING");
    }

    @Test
    void itStartsFromAnArchiveOfItsClasses() throws Exception {
        elsewhere.run("JAVA_OPTS=-Xlog:class+load:file=loaded.txt " + command);

        assertThat(elsewhere.folder().resolve("loaded.txt"))
                .content()
                .contains("dev.tidemark.cli.window.WindowCommand source: shared objects file");
    }

    @Test
    void theReadmesJobRunsAndIsKeptInTheSameCache() throws Exception {
        Shell shell = elsewhere.in("job");
        shell.write("Fares.java", sample("job"));

        assertThat(shell.run("XDG_CACHE_HOME=$PWD tidemark run Fares.java"))
                .isEqualTo(new Outcome(0, sample("the job's output"), ""));
        assertThat(shell.folder().resolve("tidemark"))
                .isDirectoryContaining("glob:**.jar")
                .isDirectoryContaining("glob:**/run-*.jsa");
    }

    @Test
    void theZipRunsFromAPathWithSpacesAndWritesNothingThere(Clone clone) throws Exception {
        Shell shell = clone.home.in("Program Files");
        shell.run("unzip -q ~/clone/target/" + NAME + ".zip; chmod -R a-w " + NAME);
        String listing = "ls -lR " + NAME;
        String before = shell.run(listing).out();
        try {
            assertIsTheReadmesResult(shell.in(NAME).run(sample("first command")));
            assertThat(shell.run(listing).out()).isEqualTo(before);
        } finally {
            shell.run("chmod -R u+w " + NAME);
        }
        assertThat(Files.readString(shell.folder().resolve(NAME + "/bin/tidemark.cmd")))
                .startsWith("@echo off\r\n");
    }

    @Test
    void itRunsWhereThereCanBeNoCache() throws Exception {
        assertIsTheReadmesResult(elsewhere.run("XDG_CACHE_HOME=/dev/null/cache " + command));
        assertIsTheReadmesResult(elsewhere.run("unset HOME; " + command));
    }

    @Test
    void flinkIsAskedForByNameAndRunsOnceItIsAdded(Clone clone) throws Exception {
        Shell shell = elsewhere.in("on flink");
        shell.write("src/main/java/Fares.java", sample("job"));
        String onFlink = sample("run on Flink").replace("bin/tidemark", "tidemark");

        Outcome refused = shell.attempt(onFlink);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains(NAME + "-flink.zip", NAME + "/lib/flink");

        clone.checkout.run(sample("add Flink"));
        Outcome outcome = shell.run("export JAVA_OPTS=-XX:TieredStopAtLevel=1; " + onFlink);
        assertThat(outcome.out()).isEqualTo(sample("the job's output"));
        assertThat(outcome.err()).doesNotContain("WARNING");
        assertNamesEveryLibrary("THIRD-PARTY-FLINK.txt", "lib/flink");
        assertHoldsBsdTexts("kryo", "minlog", "reflectasm", "asm");
    }

    @Test
    void itHoldsItsLicenceAndNamesEveryLibrary() throws IOException {
        assertThat(installation.folder().resolve("LICENSE")).content().contains("Apache License");
        assertNamesEveryLibrary("THIRD-PARTY.txt", "lib");
        assertNamesEveryLibrary("THIRD-PARTY.txt", "lib/supplied");
        assertHoldsBsdTexts("zstd-jni", "zstd");
    }

    private static void assertHoldsBsdTexts(String... libraries) {
        for (String library : libraries) {
            assertThat(installation.folder().resolve("licenses/" + library + ".txt"))
                    .content()
                    .contains("Copyright", "Redistributions in binary form");
        }
    }

    private static void assertNamesEveryLibrary(String notices, String folder) throws IOException {
        try (Stream<Path> files = Files.list(installation.folder().resolve(folder))) {
            List<String> jars =
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("tidemark-"))
                            .toList();
            assertThat(jars).isNotEmpty().noneMatch(name -> name.matches("(junit|scala|lombok).*"));
            assertThat(installation.folder().resolve(notices)).content().contains(jars);
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String script =
                """
                set +e
                offers() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*" COMPREPLY=()
                  $(complete -p tidemark | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                  echo "${COMPREPLY[@]}"
                }
                offers tidemark pro
                offers tidemark window rides.csv --tum
                """;

        assertThat(elsewhere.run(sample("completion") + script).out())
                .isEqualTo("profile\n--tumble\n");
    }

    @Test
    void zshTakesTheSameScript() throws Exception {
        assumeTrue(elsewhere.attempt("command -v zsh").status() == 0, "No zsh on the PATH");
        elsewhere.write("complete.zsh", sample("completion") + "echo $_comps[tidemark]");

        Outcome outcome = elsewhere.run("zsh -f complete.zsh");
        assertThat(outcome.out()).contains("_complete_tidemark");
        assertThat(outcome.err()).isEmpty();
    }
}
