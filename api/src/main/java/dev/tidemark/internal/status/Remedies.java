package dev.tidemark.internal.status;

import dev.tidemark.status.Cause;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lets a command line, whose users write no Java, have the log name its flags as remedies. */
public final class Remedies {
    private static volatile @Nullable BiFunction<Cause, String, String> rewording;

    private Remedies() {}

    /**
     * Sets how all jobs of this JVM word a remedy in the log, or with null restores their own.
     *
     * @param reword takes the cause and the remedy that names the Java call
     */
    public static void setRewording(@Nullable BiFunction<Cause, String, String> reword) {
        rewording = reword;
    }

    /** The remedy to log. */
    public static String forLog(Cause cause, String inJava) {
        BiFunction<Cause, String, String> reword = rewording;
        return reword == null ? inJava : reword.apply(cause, inJava);
    }
}
