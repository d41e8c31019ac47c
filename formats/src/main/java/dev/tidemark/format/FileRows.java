package dev.tidemark.format;

import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.time.Backlog;
import java.io.IOException;

/** Reads a file, a pipe or a connection to its end. */
final class FileRows implements PartitionReader<Row> {
    private final Pass pass;
    private final Account account;
    private final boolean live;
    private final boolean emitRejects;

    /** Rows that were emitted before a savepoint of a job that made no bookmarks. */
    private final long skip;

    private long passed;

    FileRows(Origin origin, ReadSettings settings, Pass pass, Account account, long skip) {
        this.skip = skip;
        this.pass = pass;
        this.account = account;
        this.live = origin.isLive();
        this.emitRejects = settings.emitRejects();
        report();
    }

    @Override
    public ReadStatus read(SourceOutput<Row> output) throws IOException {
        Row row = pass.next();
        if (row == null) {
            if (!pass.hasEnded()) {
                return ReadStatus.NOTHING_AVAILABLE;
            }
            report();
            return ReadStatus.END_OF_INPUT;
        }
        if (passed++ < skip) {
            return ReadStatus.MORE_AVAILABLE;
        }
        row.emitTo(output, emitRejects);
        account.countRecord();
        if (pass.waiting() == 0) {
            report();
        }
        return ReadStatus.MORE_AVAILABLE;
    }

    /** A file has records until it has ended, even while its parser is behind. */
    @Override
    public Backlog backlog() {
        return live && pass.waiting() == 0
                ? Backlog.none()
                : Backlog.of(Math.max(1, pass.waiting()));
    }

    /** That of a pipe or a connection holds only its counts. */
    @Override
    public String position() {
        report();
        Bookmark bookmark = pass.bookmark();
        if (!live && (passed < skip || (bookmark == null && passed > 0))) {
            Fields byCount = new Fields().put("skip", Math.max(passed, skip));
            // The decoder will count the liberties of those rows again.
            return account.writeTo(byCount, DecoderState.INITIAL).toString();
        }
        Fields fields = bookmark == null ? new Fields() : bookmark.writeTo(new Fields());
        return account.writeTo(fields, pass.decoder()).toString();
    }

    private void report() {
        pass.report(account);
    }

    @Override
    public void close() throws IOException {
        report();
        pass.close();
    }
}
