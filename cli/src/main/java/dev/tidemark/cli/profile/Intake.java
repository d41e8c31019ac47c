package dev.tidemark.cli.profile;

import dev.tidemark.cli.output.Destination;
import dev.tidemark.cli.output.RejectsFile;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.format.InputException;
import dev.tidemark.format.Rejection;
import dev.tidemark.format.Row;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Takes the job's rows. Without a file for them, the first unreadable one stops the run, unless its
 * fault is its unit: that is something to report.
 */
final class Intake implements Destination<Row> {
    private final Profile profile;
    private final @Nullable RejectsFile rejects;
    private long rejected;

    Intake(Profile profile, @Nullable RejectsFile rejects) {
        this.profile = profile;
        this.rejects = rejects;
    }

    @Override
    public void write(Row row) throws IOException {
        Rejection rejection = row.rejection();
        if (rejection == null) {
            profile.add(row);
            return;
        }
        rejected++;
        boolean reported = profile.units.explains(rejection);
        if (rejects != null) {
            rejects.write(row);
        } else if (!reported) {
            throw new InputException(rejection);
        }
    }

    /** Ask after the job has ended. */
    long rejected() {
        return rejected;
    }

    @Override
    public void flush() throws IOException {
        if (rejects != null) {
            rejects.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        if (rejects != null) {
            rejects.finish();
        }
    }
}
