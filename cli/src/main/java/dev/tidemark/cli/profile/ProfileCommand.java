package dev.tidemark.cli.profile;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.OutOfMemory;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.input.InputOptions;
import dev.tidemark.cli.input.Inputs;
import dev.tidemark.cli.input.Progress;
import dev.tidemark.cli.input.Reading;
import dev.tidemark.cli.kafka.KafkaOptions;
import dev.tidemark.cli.output.CsvOptions;
import dev.tidemark.cli.output.Output;
import dev.tidemark.cli.output.Outputs;
import dev.tidemark.cli.output.Places;
import dev.tidemark.cli.output.RejectsFile;
import dev.tidemark.cli.profile.measure.PartitionTrials;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.cli.profile.report.Question;
import dev.tidemark.cli.profile.report.Report;
import dev.tidemark.cli.state.CheckpointOptions;
import dev.tidemark.format.Origin;
import dev.tidemark.format.ReadListener;
import dev.tidemark.format.ReadProgress;
import dev.tidemark.format.Row;
import dev.tidemark.internal.FullHeap;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Connects the options of {@code tidemark profile} to its job, and writes the reports. */
@Command(
        name = "profile",
        sortOptions = false,
        parameterListHeading = "%n",
        customSynopsis = "tidemark profile SOURCE... --time COL [options]",
        description = "Measures how far records are out of order, and says how long to wait.",
        footer = {
            "",
            "It reads its input once, to the end or until Ctrl-C. With a window option, it also",
            "counts the records that each bound would drop.",
            "",
            "Examples:",
            "  tidemark profile sales.csv --time time",
            "  tidemark profile logs/ --time ts --tumble 1m --html profile.html",
            "  tidemark profile kafka://localhost:9092/rides --time time --partition bike --json",
            "",
            "Exit status: 0 done, 1 bad input, 2 bad usage, 130 stopped early."
        })
public final class ProfileCommand implements Subcommand {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Mixin InputOptions input = new InputOptions();
    @Mixin ProfileOptions options = new ProfileOptions();
    @Mixin KafkaOptions kafka = new KafkaOptions();
    @Mixin CsvOptions csv = new CsvOptions();

    @Option(names = "--json", order = 20, description = "Print the report as one JSON object.")
    boolean json;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            order = 21,
            description = "Also write a self-contained page, with a slider for the bound.")
    @Nullable String htmlFile;

    @Option(
            names = "--rejects",
            paramLabel = "FILE",
            order = 24,
            description =
                    "Write unreadable records here, and go on. Without it the first one stops"
                            + " the run.")
    @Nullable String rejectsFile;

    private final Console console;

    private ProfileCommand(Console console) {
        this.console = console;
    }

    /** The command, without the input options that are for a job which goes on. */
    public static CommandLine create(Console console) {
        CommandLine command = new CommandLine(new ProfileCommand(console));
        CommandSpec spec = command.getCommandSpec();
        spec.remove(spec.findOption("--follow"));
        spec.remove(spec.findOption("--reread-changed"));
        return command;
    }

    private record Listener(ReadListener progress, Local<PartitionTrials> trials, boolean tries)
            implements ReadListener {
        @Override
        public void onProgress(ReadProgress read) {
            progress.onProgress(read);
        }

        @Override
        public int sampleSize(Origin partition) {
            return tries ? PartitionTrials.sampleSize(partition) : 0;
        }

        @Override
        public void onSample(Row row, Map<String, String> columns) {
            trials.get().add(row, columns);
        }
    }

    @Override
    public int run() throws Exception {
        Question question = options.question(input);
        Profile profile = options.newProfile(question, htmlFile != null);
        CompletableFuture<Void> stopRequest = console.stopping().listen(PATIENCE);
        try (Local<Reading> reading = new Local<>(new Reading(input.declaresTimeFormat()));
                Local<PartitionTrials> trials =
                        new Local<>(new PartitionTrials(question.forgetAfterMillis()))) {
            Inputs inputs =
                    open(
                            new Listener(
                                    Reading.listenerFor(reading),
                                    trials,
                                    question.partition() == null));
            try (Outputs outputs = new Outputs(console, inputs, new CheckpointOptions())) {
                Output out = outputs.openMain("the report", "-", "");
                Output html = htmlFile == null ? null : outputs.open("--html", htmlFile, "");
                Intake intake = new Intake(profile, rejects(outputs, inputs));
                boolean ended;
                try (Progress progress = new Progress(console, inputs, reading.get())) {
                    progress.start(() -> "the report comes at the end, or on Ctrl-C");
                    ended = ProfileJob.run(inputs, outputs.sinkTo(intake, out), stopRequest);
                } catch (Exception | OutOfMemoryError e) {
                    if (FullHeap.caused(e)) {
                        throw OutOfMemory.failure(holdings(profile, inputs), e);
                    }
                    throw e;
                }
                intake.finish();
                summarize(reading.get(), intake.rejected(), ended);
                Report report =
                        new Report(profile, question, trials.get().best(), intake.rejected());
                if (html != null) {
                    write(report.html().lines().toList(), html);
                }
                boolean done = ended || inputs.isLive();
                if (done) {
                    outputs.commit();
                } else {
                    outputs.keepUnfinished();
                }
                write(json ? List.of(report.json()) : report.text(), out);
                return done ? Failures.DONE : Failures.INTERRUPTED;
            }
        }
    }

    private static String holdings(Profile profile, Inputs inputs) {
        return "After "
                + Text.count(profile.records(), "record")
                + ", the profile held figures for "
                + Text.count(profile.sources(), "source")
                + (profile.producers() > 0
                        ? " and "
                                + Text.count(profile.producers(), "value")
                                + " of --partition.\nChoose a column with fewer values, or leave --partition out"
                        : "")
                + ".\n"
                + OutOfMemory.ofReading(inputs.origins().size());
    }

    private Inputs open(ReadListener listener) throws IOException {
        input.readUntilEnd();
        return input.open(
                builder -> builder.texts(options.texts()).emitRejects(true).listener(listener),
                kafka);
    }

    private @Nullable RejectsFile rejects(Outputs outputs, Inputs inputs) throws IOException {
        if (rejectsFile == null) {
            return null;
        }
        Places places =
                new Places(inputs.streams() != null, !inputs.topics().isEmpty(), csv.text());
        return new RejectsFile(outputs.open("--rejects", rejectsFile, ""), places);
    }

    private void summarize(Reading reading, long rejected, boolean ended) {
        String unseen = reading.describeUnseenField();
        if (unseen != null) {
            throw new CommandException(unseen);
        }
        List<String> lines = new ArrayList<>(reading.describe());
        if (rejected > 0) {
            lines.add(
                    (Text.count(rejected, "record") + " rejected, and in no figure")
                            + (rejectsFile == null ? "." : "; see " + rejectsFile + "."));
        }
        if (!ended) {
            lines.add("Stopped. The report is of the records read so far.");
        }
        if (!lines.isEmpty()) {
            console.tell(String.join("\n", lines));
        }
    }

    private static void write(List<String> lines, Output output) throws IOException {
        for (String line : lines) {
            output.writeLine(line);
        }
        output.finish();
    }
}
