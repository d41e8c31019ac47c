package dev.tidemark.acceptance.install;

import static dev.tidemark.acceptance.install.Clone.VERSION;
import static dev.tidemark.acceptance.install.Samples.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.acceptance.install.Shell.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What {@code mvn install} gives, and Maven projects of a user that are built against it. */
@InAClone
class LibraryTest {
    static final List<String> PUBLISHED =
            List.of("time", "api", "engine", "testkit", "formats", "kafka", "dashboard", "flink");

    private static Shell projects;

    @BeforeAll
    static void buildTheUsersProjects(Clone clone) throws Exception {
        projects = clone.home.in("projects");
        projects.write("pom.xml", resource("projects.xml"));
        String job = "package com.example;\n" + sample("job");

        project("fares", sample("bom") + dependencies(sample("engine")));
        projects.write("fares/src/main/java/com/example/Fares.java", job);
        projects.write("fares/src/main/java/module-info.java", sample("module"));

        project("migrated", dependencies(sample("in place of Flink") + sample("test kit")));
        projects.write("migrated/src/main/java/com/example/Fares.java", job);

        String all =
                Stream.of("testkit", "formats", "kafka", "dashboard")
                        .map(
                                "<dependency><groupId>dev.tidemark</groupId><artifactId>tidemark-%s</artifactId></dependency>"
                                        ::formatted)
                        .collect(joining());
        project("everything", sample("bom") + dependencies(all));
        projects.write(
                "everything/src/main/java/com/example/Everything.java",
                resource("Everything.java"));
        projects.write(
                "everything/src/main/java/module-info.java",
                sample("module")
                        .replace(
                                "}",
                                """
                                requires dev.tidemark.dashboard;
                                requires dev.tidemark.format;
                                requires dev.tidemark.kafka;
                                requires dev.tidemark.testkit;
                                }"""));

        project("job", sample("jar for Flink"));
        projects.write(
                "job/src/main/java/com/example/FareTotals.java",
                job.replace("Fares", "FareTotals"));

        projects.run(
                "MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' mvn package"
                        + " dependency:copy-dependencies -DincludeScope=runtime");
    }

    private static void project(String name, String content) throws IOException {
        projects.write(
                name + "/pom.xml",
                """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent>
                    <groupId>com.example</groupId><artifactId>projects</artifactId><version>1</version>
                  </parent>
                  <artifactId>%s</artifactId>
                  %s
                </project>
                """
                        .formatted(name, content));
    }

    private static String dependencies(String content) {
        return "<dependencies>" + content + "</dependencies>";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = LibraryTest.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void onlyThePublishedModulesAreInstalled(Clone clone) throws IOException {
        assertThat(clone.installed.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(PUBLISHED.stream(), Stream.of("bom", "parent"))
                                .map(name -> "tidemark-" + name)
                                .toList());
        try (Stream<Path> files = Files.walk(clone.installed)) {
            assertThat(files.filter(file -> file.toString().endsWith(".jar")))
                    .hasSize(3 * PUBLISHED.size());
        }
    }

    @ParameterizedTest
    @FieldSource("PUBLISHED")
    void eachHasSourcesJavadocAModuleNameAndALineInTheBom(String name, Clone clone)
            throws IOException {
        assertThat(entries(installed(clone, name, "-sources.jar")))
                .anyMatch(entry -> entry.matches("dev/tidemark/.*\\.java"));
        assertThat(entries(installed(clone, name, "-javadoc.jar")))
                .contains("index.html")
                .noneMatch(entry -> entry.contains("/internal/"));

        ModuleDescriptor module =
                ModuleFinder.of(installed(clone, name, ".jar"))
                        .findAll()
                        .iterator()
                        .next()
                        .descriptor();
        assertThat(module.name()).startsWith("dev.tidemark.");
        assertThat(module.isAutomatic()).isEqualTo(name.equals("flink"));
        assertThat(installed(clone, "bom", ".pom")).content().contains("tidemark-" + name + "<");
    }

    @Test
    void theEngineBringsNoKafkaFlinkOrLoggingBackEnd() {
        assertThat(projects.folder().resolve("fares/target/dependency").toFile().list())
                .extracting(jar -> jar.replaceFirst("-\\d.*", ""))
                .containsExactlyInAnyOrder(
                        "tidemark-engine",
                        "tidemark-api",
                        "tidemark-time",
                        "jspecify",
                        "objenesis",
                        "slf4j-api");
    }

    @Test
    void theReadmesJobRunsOnTheClassPathAndOnTheModulePath() throws Exception {
        Outcome shown = new Outcome(0, sample("the job's output"), "");

        assertThat(projects.in("fares").run(sample("class path"))).isEqualTo(shown);
        assertThat(projects.in("migrated").run(sample("class path"))).isEqualTo(shown);
        assertThat(projects.in("fares").run(sample("module path"))).isEqualTo(shown);
    }

    @Test
    void aModuleThatOpensNothingIsToldWhatToAdd() throws Exception {
        String module = sample("module");
        String opens = module.replaceFirst("(?s).*(opens [^;]*;).*", "$1");
        Shell closed = projects.in("closed");
        closed.write("module-info.java", module.replace(opens, ""));
        closed.run(
                """
                cp -R ../fares/target .
                javac -p target/dependency -d target/classes module-info.java
                """);

        Outcome outcome = closed.attempt(sample("module path"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("Add '" + opens + "' to the module com.example");
    }

    @Test
    void theOtherModulesWorkTogetherOnTheModulePath() throws Exception {
        String command = sample("module path").strip().replace("Fares", "Everything");

        Outcome outcome = projects.in("everything").run(command + " ~/clone/samples/rides.csv");
        assertThat(outcome.out()).contains("> 300\n", "job_numberOfCompletedCheckpoints");
    }

    @Test
    void theJarForFlinkHoldsTheRunnerAndTheConnectorButNotFlink() throws IOException {
        assertThat(entries(projects.folder().resolve("job/target/job.jar")))
                .contains(
                        "com/example/FareTotals.class",
                        "META-INF/services/dev.tidemark.plan.Runner",
                        "org/apache/flink/connector/kafka/source/KafkaSource.class",
                        "org/apache/kafka/clients/consumer/KafkaConsumer.class")
                .noneMatch(entry -> entry.matches("org/(slf4j|apache/flink/runtime)/.*"));
    }

    private static Path installed(Clone clone, String name, String ending) {
        return clone.installed.resolve(
                "tidemark-%1$s/%2$s/tidemark-%1$s-%2$s%3$s".formatted(name, VERSION, ending));
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
