package dev.tidemark.cli.window;

import dev.tidemark.accumulator.LongCounter;
import dev.tidemark.checkpoint.CheckpointedFunction;
import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.checkpoint.FunctionSnapshotContext;
import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.state.NamedTexts;
import dev.tidemark.function.OpenContext;
import dev.tidemark.function.RichMapFunction;
import dev.tidemark.job.JobExecutionResult;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@link Bookkeeper} of a job in other processes, which cannot reach the command's books. */
final class ClusterBookkeeper extends RichMapFunction<Result, Result>
        implements CheckpointedFunction {
    private static final long serialVersionUID = 1L;
    private static final String RESULTS = "results";

    private final Map<String, String> settings;
    private final boolean dropsState;
    private final LongCounter results = new LongCounter();
    private transient NamedTexts savedSettings;
    private transient NamedTexts savedCounts;

    @SuppressWarnings("NullAway.Init") // The runner calls initializeState first.
    ClusterBookkeeper(Map<String, String> settings, boolean dropsState) {
        this.settings = new LinkedHashMap<>(settings);
        this.dropsState = dropsState;
    }

    static long resultsOf(JobExecutionResult outcome) {
        Long count = outcome.getAccumulatorResult(RESULTS);
        return count == null ? 0 : count;
    }

    @Override
    public void initializeState(FunctionInitializationContext context) throws Exception {
        savedSettings = new NamedTexts(context, "settings");
        savedCounts = new NamedTexts(context, "counts");
        if (context.isRestored()) {
            CommandException refusal = Books.refusalOf(savedSettings.read(), settings, dropsState);
            if (refusal != null) {
                throw refusal;
            }
            results.add(NamedTexts.number(savedCounts.read(), RESULTS));
        }
    }

    @Override
    public void open(OpenContext context) {
        getRuntimeContext().addAccumulator(RESULTS, results);
    }

    @Override
    public Result map(Result result) {
        results.add(1);
        return result;
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) throws Exception {
        savedSettings.write(settings);
        savedCounts.write(Map.of(RESULTS, Long.toString(results.getLocalValue())));
    }
}
