package dev.tidemark.cli.run;

import dev.tidemark.cli.console.OutOfMemory;
import dev.tidemark.internal.FullHeap;
import dev.tidemark.job.JobExecutionException;
import dev.tidemark.util.ExceptionUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Describes the failure of a job with the stack frames of the user's code, and none of the
 * engine's.
 */
final class FailureReport {
    private static final int MAX_FRAMES = 40;

    private FailureReport() {}

    static String of(Throwable failure) {
        // Where the heap ran out says little, and the engine's message says what held it.
        Optional<JobExecutionException> ofJob =
                ExceptionUtils.findThrowable(failure, JobExecutionException.class);
        if (FullHeap.caused(failure) && ofJob.isPresent()) {
            return ofJob.get().getMessage() + "\n" + OutOfMemory.REMEDY;
        }
        List<String> lines = new ArrayList<>();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        String advice = null;
        for (Throwable each = failure; each != null && seen.add(each); each = each.getCause()) {
            boolean ofEngine = each instanceof JobExecutionException;
            String headline = ofEngine ? String.valueOf(each.getMessage()) : each.toString();
            if (lines.isEmpty()) {
                lines.add(ofEngine ? headline : "the job failed: " + headline);
            } else if (!lines.get(lines.size() - 1).endsWith(headline)) {
                lines.add("caused by " + headline);
            }
            addFrames(each.getStackTrace(), lines);
            advice = advice == null ? adviceOn(each) : advice;
        }
        if (advice != null) {
            lines.add(advice);
        }
        return String.join("\n", lines).replace("\t", "    ");
    }

    /** The job's frames, and those of the JDK that it called. */
    private static void addFrames(StackTraceElement[] stack, List<String> lines) {
        List<String> frames = new ArrayList<>();
        List<String> called = new ArrayList<>();
        for (StackTraceElement frame : stack) {
            called.add("  at " + frame);
            if (JobLoader.isJobs(frame)) {
                frames.addAll(called);
            }
            if (frame.getModuleName() == null) {
                called.clear();
            }
        }
        lines.addAll(frames.subList(0, Math.min(frames.size(), MAX_FRAMES)));
        if (frames.size() > MAX_FRAMES) {
            lines.add("  ... " + (frames.size() - MAX_FRAMES) + " more");
        }
    }

    private static @Nullable String adviceOn(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (FullHeap.caused(failure)) {
            return "The heap has "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB. "
                    + OutOfMemory.REMEDY;
        }
        if (failure instanceof UnsupportedClassVersionError) {
            return "Point JAVA_HOME at a newer JDK.";
        }
        if (failure instanceof NoClassDefFoundError && message.startsWith("org/apache/flink/")) {
            return JobJar.builtAgainstFlink("A class of the job or of its libraries", message);
        }
        return failure instanceof ClassNotFoundException
                ? "If " + message + " is a library's, name the jar in --classpath."
                : null;
    }
}
