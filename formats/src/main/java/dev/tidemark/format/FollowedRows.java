package dev.tidemark.format;

import dev.tidemark.format.internal.scan.TailBytes;
import dev.tidemark.format.internal.value.TimeGuess;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.time.Backlog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Follows one name through all the files that come to have it.
 *
 * <p>Each time a {@link Generation} is left, its bookmark is kept. The next is the oldest rotated
 * file that has not been seen, or else the one that has the name now. Either is read from the
 * bookmark that fits its content, if one does. That covers a rename, a copy before a truncation, a
 * compression, and any of them while the job was stopped.
 */
final class FollowedRows implements PartitionReader<Row> {
    private static final int BOOKMARKS_KEPT = 8;
    private static final long REST_MILLIS = 50;
    private static final long REST_WITHOUT_FILE_MILLIS = 250;
    private static final int TYPICAL_RECORD_BYTES = 100;

    /** How long the writer of a file that has lost its name gets to start the next one. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Origin origin;
    private final Path path;
    private final Following following;
    private final Account account;
    private final ArrayDeque<Bookmark> leftBehind = new ArrayDeque<>();
    private final ArrayDeque<FileStatus> rotated = new ArrayDeque<>();

    private @Nullable Generation current;
    private Form form = Form.UNKNOWN;

    /** Rotated files that were last written before this are not ours to read. */
    private long rotatedSinceNanos;

    private boolean rotatedListed;
    private boolean nameless;

    /** A file that was looked at and has nothing more to give, for as long as it stays as it is. */
    private @Nullable FileStatus settled;

    /** Whether the file was first read under another name, so that it is probably an archive. */
    private boolean inherited;

    /** Whether the settled file is empty, or is gzip data that is still being written. */
    private boolean awaitsContent;

    private boolean readUp;
    private long lookedAtNanos;
    private long namedAtNanos;

    FollowedRows(Origin origin, Following following, Account account, Fields saved)
            throws IOException {
        this.origin = origin;
        this.path = Path.of(origin.address);
        this.following = following;
        this.account = account;
        this.namedAtNanos = now();
        for (int i = 0; saved.text("left" + i) != null; i++) {
            leftBehind.add(bookmarkIn(saved, "left" + i));
        }
        inherited = saved.text("inherited") != null;
        if (saved.text("since") != null) {
            rotatedSinceNanos = saved.number("since");
        } else if (!origin.listed.withHistory()) {
            for (FileStatus earlier : rotatedFiles()) {
                rotatedSinceNanos = earlier.modifiedNanos() + 1;
            }
        }
        Bookmark start = Bookmark.readFrom(saved);
        if (start != null) {
            resumeAt(start);
        }
        report();
    }

    private static Bookmark bookmarkIn(Fields saved, String name) {
        Fields fields = Fields.parse(String.valueOf(saved.text(name)));
        return Objects.requireNonNull(Bookmark.readFrom(fields));
    }

    private void resumeAt(Bookmark start) throws IOException {
        if (openAt(path, start)) {
            return;
        }
        List<Path> neighbours = following.directories.neighboursOf(path);
        neighbours.sort(Comparator.comparing(file -> !RotatedNames.isRotated(file, path)));
        for (Path neighbour : neighbours) {
            if (openAt(neighbour, start)) {
                return;
            }
        }
        if (FileStatus.of(path) == null) {
            account.count(Note.REMOVAL);
            leftBehind.add(start);
        } else if (following.settings.rereadChanged()) {
            account.count(Note.TRUNCATION);
        } else {
            throw Contents.changed(origin);
        }
    }

    private boolean openAt(Path candidate, Bookmark start) throws IOException {
        FileStatus file = FileStatus.of(candidate);
        if (file != null && start.fitsHead(following.contents.head(candidate))) {
            current = Generation.open(file, origin, following, start);
        }
        return current != null;
    }

    @Override
    public ReadStatus read(SourceOutput<Row> output) throws IOException {
        Row row;
        try {
            row = isResting() ? null : next(output);
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw FileListing.cannotRead(origin.name(), e);
        }
        if (row == null) {
            following.context.wakeUpAfter(restMillis());
            return ReadStatus.NOTHING_AVAILABLE;
        }
        row.emitTo(output, following.settings.emitRejects());
        account.countRecord();
        following.index.changed(this);
        if (current == null || current.pass.waiting() == 0) {
            report();
        }
        return ReadStatus.MORE_AVAILABLE;
    }

    private long restMillis() {
        return current == null || !current.bytes.isOpen() ? REST_WITHOUT_FILE_MILLIS : REST_MILLIS;
    }

    /** The engine asks again at once while other partitions are busy. */
    private boolean isResting() {
        return readUp && now() - lookedAtNanos < TimeUnit.MILLISECONDS.toNanos(restMillis());
    }

    private @Nullable Row next(SourceOutput<Row> output) throws IOException {
        readUp = false;
        if (current != null && current.pass.waiting() > 0) {
            return current.pass.next();
        }
        lookedAtNanos = now();
        while (current != null || takeNextGeneration()) {
            Generation generation = Objects.requireNonNull(current);
            try {
                Row row = generation.pass.next();
                if (row != null) {
                    return row;
                }
                if (generation.pass.hasEnded()) {
                    leave(generation);
                    settled = generation.file;
                } else if (!moveOnFrom(generation)) {
                    break;
                }
            } catch (TailBytes.Truncated e) {
                // A rotated file may have been compressed since it was listed.
                rotatedListed = false;
                leaveChanged(generation, e instanceof TailBytes.Gone);
            }
        }
        readUp = true;
        if (inherited || (current == null && !awaitsContent)) {
            // The name is still watched, but time must not wait for a file that is done with.
            output.markIdle();
        }
        return null;
    }

    /** Decides what follows when an open file has nothing more. Returns false to wait. */
    private boolean moveOnFrom(Generation generation) throws IOException {
        FileStatus named = FileStatus.of(path);
        if (named == null) {
            if (lookedAtNanos - namedAtNanos < GRACE_NANOS) {
                return false;
            }
            leaveUnfinished(generation);
            return true;
        }
        namedAtNanos = lookedAtNanos;
        // Until the new file has content, the writer may still be using the old one.
        if (generation.file.isSameFile(named) || named.size() == 0) {
            return false;
        }
        Bookmark bookmark = generation.pass.bookmark();
        if (bookmark != null && following.contents.startsWith(path, bookmark)) {
            leave(generation);
        } else {
            account.count(Note.ROTATION);
            generation.bytes.seal();
        }
        return true;
    }

    private void leaveUnfinished(Generation generation) throws IOException {
        boolean hasHalfARecord = generation.parser.hasUnparsedBytes();
        leave(generation);
        if ((hasHalfARecord || generation.parser.endsWithTotals())
                && !following.isContinuedBeside(path, generation.pass.bookmark())) {
            account.count(hasHalfARecord ? Note.UNFINISHED_RECORD : Note.TOTALS_ROW);
            report();
        }
    }

    private void leaveChanged(Generation generation, boolean gone) throws IOException {
        if (gone && following.isContinuedUnder(path, generation.pass.bookmark())) {
            leave(generation);
        } else {
            account.count(gone ? Note.REMOVAL_UNHELD : Note.TRUNCATION);
            leaveUnfinished(generation);
        }
    }

    private void leave(Generation generation) throws IOException {
        Bookmark bookmark = generation.pass.bookmark();
        if (bookmark != null) {
            leftBehind.removeIf(left -> left.equals(generation.start));
            leftBehind.add(bookmark);
            if (leftBehind.size() > BOOKMARKS_KEPT) {
                leftBehind.remove();
            }
        }
        account.add(generation.pass.decoder());
        rotatedSinceNanos = Math.max(rotatedSinceNanos, generation.file.modifiedNanos());
        current = null;
        following.index.changed(this);
        inherited = false;
        report();
        generation.close();
    }

    private boolean takeNextGeneration() throws IOException {
        FileStatus named = FileStatus.of(path);
        if (named != null && named.equals(settled)) {
            return false;
        }
        awaitsContent = false;
        if (!rotatedListed || (nameless && named != null)) {
            rotated.clear();
            rotated.addAll(rotatedFiles());
            rotatedListed = true;
        }
        nameless = named == null;
        while (!rotated.isEmpty()) {
            FileStatus file = rotated.remove();
            if (!file.equals(FileStatus.of(file.path()))) {
                // A rotation is under way, and the names have shifted.
                rotated.clear();
                rotated.addAll(rotatedFiles());
            } else if (!Contents.isUnfinishedGzip(file.path()) && take(file)) {
                Objects.requireNonNull(current).bytes.seal();
                return true;
            }
        }
        if (named == null) {
            return false;
        }
        rotatedListed = false;
        namedAtNanos = lookedAtNanos;
        // It takes two bytes to tell gzip from text.
        awaitsContent = named.size() < 2 || Contents.isUnfinishedGzip(path);
        if (awaitsContent) {
            settled = named;
            return false;
        }
        return take(named);
    }

    private boolean take(FileStatus file) throws IOException {
        if (following.isBeingRead(file)) {
            return false;
        }
        Bookmark start = following.bookmarkIn(file);
        inherited = start != null && !leftBehind.contains(start);
        TimeGuess guess = leftBehind.isEmpty() ? null : leftBehind.getLast().decoder().guess();
        current = Generation.open(file, origin.withTimeGuess(guess), following, start);
        following.index.changed(this);
        return current != null;
    }

    /** The oldest first. */
    private List<FileStatus> rotatedFiles() throws IOException {
        return following.directories.pastOf(path, rotatedSinceNanos);
    }

    /** Whether this is at the file, or at the one that it was made from. */
    boolean isReading(FileStatus file, byte[] head) throws IOException {
        if (current == null) {
            return false;
        }
        if (current.is(file)) {
            return true;
        }
        Bookmark bookmark = current.pass.bookmark();
        return bookmark != null
                && bookmark.fitsHead(head)
                && !bookmark.fitsHead(following.contents.head(path));
    }

    @Nullable Generation current() {
        return current;
    }

    Collection<Bookmark> leftBehind() {
        return leftBehind;
    }

    @Override
    public Backlog backlog() {
        if (readUp) {
            return Backlog.noneAsOf(lookedAtNanos);
        }
        try {
            return current == null
                    ? Backlog.unknown()
                    : Backlog.of(
                            Math.max(
                                    1,
                                    current.pass.waiting()
                                            + current.bytes.unread() / TYPICAL_RECORD_BYTES));
        } catch (IOException e) {
            return Backlog.unknown();
        }
    }

    @Override
    public String position() {
        report();
        Fields fields = new Fields();
        Bookmark bookmark = current == null ? null : current.pass.bookmark();
        if (bookmark != null) {
            bookmark.writeTo(fields);
        }
        fields.put("since", rotatedSinceNanos).put("inherited", inherited ? true : null);
        int index = 0;
        for (Bookmark left : leftBehind) {
            fields.put("left" + index++, left.writeTo(new Fields()));
        }
        return account.writeTo(fields, decoder()).toString();
    }

    private DecoderState decoder() {
        return current == null ? DecoderState.INITIAL : current.pass.decoder();
    }

    private void report() {
        if (current != null && current.pass.form().format() != null) {
            form = current.pass.form();
        }
        account.report(form, decoder(), 0, false);
    }

    private long now() {
        return following.context.clock().relativeTimeNanos();
    }

    @Override
    public void close() throws IOException {
        if (readUp && current != null && current.parser.hasUnparsedBytes()) {
            account.count(Note.WAITING_RECORD);
        }
        if (readUp && current != null && current.parser.endsWithTotals()) {
            account.count(Note.TOTALS_ROW);
        }
        report();
        if (current != null) {
            current.close();
        }
    }
}
