package dev.tidemark.acceptance.install;

import static dev.tidemark.acceptance.install.Samples.ROOT;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.acceptance.install.Shell.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A new user, who has cloned the project from its git URL, typed the README's first command, and
 * installed the jars. All tests share one, which they get as a parameter.
 */
final class Clone implements AutoCloseable {
    static final String VERSION = System.getProperty("tidemark.version");

    final Shell home;
    final Shell checkout;
    final Path installed;
    final Outcome firstCommand;

    private Clone() throws Exception {
        Path folder = Files.createTempDirectory("tidemark-install").toRealPath();
        home = new Shell(folder, folder);
        try {
            installed = provideMaven(folder.resolve("repository"));
            home.run(
                    "git clone --quiet --depth 1 '"
                            + ROOT.toUri().toString().replace("'", "%27")
                            + "' clone");
            checkout = home.in("clone");
            addWhatIsNotCommitted();
            firstCommand = checkout.run(Samples.sample("first command"));
            checkout.run(Samples.sample("install"));
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static boolean isPossible() {
        return Files.exists(ROOT.resolve(".git"));
    }

    /**
     * Its local repository shares all downloads with the real one, but has no Tidemark in it. It
     * leaves out the checks and the compiling of tests, which the build that runs this has done.
     */
    private Path provideMaven(Path repository) throws IOException {
        Path real = Path.of(System.getProperty("tidemark.maven.repository"));
        linkAllBut("dev", real, repository);
        linkAllBut("tidemark", real.resolve("dev"), repository.resolve("dev"));
        String script =
                """
                #!/bin/sh
                HOME='%s' exec '%s/bin/mvn' -B %s '-Dmaven.repo.local=%s' \\
                    -Daether.connector.resumeDownloads=false -Dmaven.test.skip '-P!checks' "$@"
                """
                        .formatted(
                                System.getProperty("user.home"),
                                System.getProperty("tidemark.maven.home"),
                                "offline=true".equals(System.getProperty("tidemark.maven.mode"))
                                        ? "--offline"
                                        : "",
                                repository);
        assertThat(home.write(".local/bin/mvn", script).toFile().setExecutable(true)).isTrue();
        return repository.resolve("dev/tidemark");
    }

    private static void linkAllBut(String name, Path real, Path links) throws IOException {
        Files.createDirectories(links);
        if (Files.isDirectory(real)) {
            try (Stream<Path> entries = Files.list(real)) {
                for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                    Files.createSymbolicLink(links.resolve(entry.getFileName()), entry);
                }
            }
        }
    }

    private void addWhatIsNotCommitted() throws Exception {
        String changed =
                new Shell(home.home(), ROOT)
                        .run(
                                "git diff -z --name-only --no-renames HEAD; git ls-files -z -o --exclude-standard")
                        .out();
        for (String name : Stream.of(changed.split("\0", -1)).filter(n -> !n.isEmpty()).toList()) {
            Path copy = checkout.folder().resolve(name);
            Files.deleteIfExists(copy);
            if (Files.isRegularFile(ROOT.resolve(name))) {
                Files.createDirectories(copy.getParent());
                Files.copy(ROOT.resolve(name), copy, COPY_ATTRIBUTES);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(home.folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Clone.class;
        }

        @Override
        public Clone resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.create(Clone.class))
                    .getOrComputeIfAbsent("clone", key -> make(), Clone.class);
        }

        private static Clone make() {
            try {
                return new Clone();
            } catch (Exception e) {
                throw new IllegalStateException("Cannot clone and install the project", e);
            }
        }
    }
}
