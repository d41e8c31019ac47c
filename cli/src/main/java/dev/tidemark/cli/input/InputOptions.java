package dev.tidemark.cli.input;

import dev.tidemark.cli.console.UsageException;
import dev.tidemark.cli.kafka.KafkaOptions;
import dev.tidemark.cli.kafka.TopicAddress;
import dev.tidemark.cli.kafka.TopicSource;
import dev.tidemark.format.InputException;
import dev.tidemark.format.RowSource;
import java.io.File;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to read, and how. */
public final class InputOptions {
    private static final String TCP = "tcp://";

    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A CSV or JSON file (also gzipped), a directory, - for standard input,"
                            + " tcp://HOST:PORT or kafka://HOST:PORT/TOPIC. Each file and each"
                            + " partition has its own watermark.")
    List<String> sources = List.of();

    @Option(
            names = "--time",
            paramLabel = "COL",
            order = 1,
            description =
                    "The column with each record's event time, or two as DATE+TIME. Default for a"
                            + " topic: Kafka's timestamp.")
    @Nullable String time;

    @Mixin ValueOptions values = new ValueOptions();

    @Option(
            names = "--zone",
            paramLabel = "Z",
            order = 31,
            description =
                    "The zone of times that name none, of window boundaries and of the output."
                            + " Default: UTC.")
    ZoneId zone = ZoneOffset.UTC;

    @Mixin FormOptions form = new FormOptions();

    @Option(
            names = "--follow",
            order = 36,
            description = "Keep reading files as they grow or are rotated, and new files.")
    boolean follow;

    @Option(
            names = "--until-end",
            order = 37,
            description =
                    "Stop at the offsets that a topic had at the start, and take a connection for"
                            + " input that ends.")
    boolean untilEnd;

    @Option(
            names = "--reread-changed",
            order = 66,
            description =
                    "On resuming, read a file from its start if the part already read has changed.")
    boolean rereadChanged;

    public boolean reads(TopicAddress topic) {
        for (String source : sources) {
            if (TopicAddress.isOne(source) && TopicAddress.parse(source).equals(topic)) {
                return true;
            }
        }
        return false;
    }

    public @Nullable String firstThatIsNoTopic() {
        for (String source : sources) {
            if (!TopicAddress.isOne(source)) {
                return source;
            }
        }
        return null;
    }

    public boolean stopsAtEnd() {
        return untilEnd;
    }

    /** Adds the options that decide which records a job has read, and what they mean. */
    public void describeTo(BiConsumer<String, @Nullable Object> settings) {
        settings.accept("--time", time);
        values.describeTo(settings);
        settings.accept("--zone", zone.equals(ZoneOffset.UTC) ? null : zone);
        form.describeTo(settings);
        settings.accept("--follow", follow ? "" : null);
    }

    /** The names by which files and topics are found again in a checkpoint. */
    public List<String> replayableSources() {
        List<String> names = new ArrayList<>();
        for (String source : sources) {
            if (TopicAddress.isOne(source)) {
                names.add("topic " + TopicAddress.parse(source).topic());
            } else if (!source.equals("-") && !source.startsWith(TCP)) {
                names.add(Path.of(source).toString());
            }
        }
        return names;
    }

    public ZoneId zone() {
        return zone;
    }

    /** For a command that reads all input once, to its present end. */
    public void readUntilEnd() {
        untilEnd = true;
    }

    /** The column of times, or null if messages keep their own timestamps. */
    public @Nullable String timeColumn() {
        return time;
    }

    public @Nullable String timeFormat() {
        return values.timeFormat;
    }

    public boolean declaresTimeFormat() {
        return values.timeFormat != null;
    }

    /** Lists the files and makes the sources, to which the command adds its own settings. */
    public Inputs open(UnaryOperator<RowSource.Builder> settings, KafkaOptions kafka)
            throws InputException {
        if (sources.isEmpty()) {
            throw new UsageException(
                    "name a file or a directory to read, or - for standard input.");
        }
        List<String> paths = new ArrayList<>();
        List<Path> directories = new ArrayList<>();
        List<TopicAddress> topics = new ArrayList<>();
        String endless = null;
        for (String source : sources) {
            boolean isAddress = source.contains("://");
            if (TopicAddress.isOne(source)) {
                topics.add(TopicAddress.parse(source));
            } else if (isAddress && !source.startsWith(TCP)) {
                throw new UsageException(
                        "cannot read "
                                + source
                                + ": a source is a file, a directory, -, tcp://HOST:PORT or"
                                + " kafka://HOST:PORT/TOPIC.");
            } else {
                paths.add(source);
            }
            if (new File(source).isDirectory()) {
                directories.add(Path.of(source));
            }
            if (endless == null && (isAddress ? !untilEnd : follow)) {
                endless = isAddress ? source : "input under --follow";
            }
        }
        if (time == null && !paths.isEmpty()) {
            throw new UsageException("name the column of event times with --time COL.");
        }
        if (time == null && declaresTimeFormat()) {
            throw new UsageException("--time-format needs --time COL.");
        }
        try {
            RowSource.Builder builder = settings.apply(builder(paths));
            return new Inputs(
                    paths.isEmpty() ? null : builder.build(),
                    topics.isEmpty()
                            ? Map.of()
                            : TopicSource.of(topics, builder.buildForMessages(), untilEnd, kafka),
                    directories,
                    follow,
                    endless);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private RowSource.Builder builder(List<String> paths) {
        RowSource.Builder builder =
                RowSource.from(paths.toArray(new String[0]))
                        .zone(zone)
                        .follow(follow)
                        .rereadChanged(rereadChanged);
        if (time != null) {
            builder.time(time);
        }
        values.applyTo(builder);
        form.applyTo(builder);
        return builder;
    }
}
