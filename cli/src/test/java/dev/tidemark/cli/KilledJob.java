package dev.tidemark.cli;

import dev.tidemark.engine.checkpoint.Checkpoint;
import java.nio.file.Path;
import java.util.Random;

/** A job with its input, and with what an undisturbed run made of that. */
interface KilledJob {
    /** Makes up a job whose files are all in the directory. */
    interface Maker {
        KilledJob make(Path directory, Random random) throws Exception;
    }

    /** The command, with the given options too. Its window has the uid "window". */
    String commandLine(String options);

    /**
     * Checks what a kill has left, and says whether output was under way: written but not in the
     * checkpoint, or in the checkpoint but not published.
     */
    boolean checkAfterKill(Checkpoint newest) throws Exception;

    /** Holds the output, and the messages of the run that ended the job, to the undisturbed run. */
    void checkAtEnd(String messages) throws Exception;
}
