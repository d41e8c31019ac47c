package dev.tidemark.cli.kafka;

import dev.tidemark.cli.console.CommandException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets up Kafka's clients. */
public final class KafkaOptions {
    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            order = 42,
            description = "Properties for Kafka's clients, such as those of SASL and TLS.")
    @Nullable String file;

    /** Read once, since the file may be a pipe. */
    private @Nullable Properties loaded;

    /** A copy of the file's properties, with the brokers of the address in place of its own. */
    Properties propertiesFor(TopicAddress address) {
        if (loaded == null) {
            loaded = file == null ? new Properties() : load(file);
        }
        Properties properties = new Properties();
        properties.putAll(loaded);
        properties.setProperty("bootstrap.servers", address.brokers());
        return properties;
    }

    /** No message quotes the file, which holds secrets. */
    private static Properties load(String name) {
        Properties properties = new Properties();
        try {
            String text = new String(Files.readAllBytes(Path.of(name)), StandardCharsets.UTF_8);
            properties.load(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
            return properties;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new CommandException(
                    "--kafka-config " + name + ": there is no such file.\nCheck the path.");
        } catch (IOException e) {
            throw new CommandException(
                    "--kafka-config " + name + " cannot be read.\nName a readable file.", e);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    "--kafka-config "
                            + name
                            + " has a malformed \\u escape.\nIn a properties file, write each"
                            + " backslash twice.");
        }
    }
}
