package dev.tidemark.internal.source;

import dev.tidemark.file.FileInputSplit;
import dev.tidemark.file.Path;
import dev.tidemark.source.SourceFunction.SourceContext;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * What is left of the file that a {@link FileMonitor} is reading. It is saved as a line for the
 * file, one for the number of records emitted from the first split, and one for each split.
 */
final class BegunFile {

    final FileVersion version;
    private final Deque<FileInputSplit> splits;
    private long emitted;

    BegunFile(FileVersion version, List<FileInputSplit> splits) {
        this.version = version;
        this.splits = new ArrayDeque<>(splits);
    }

    static BegunFile parse(List<String> lines) {
        BegunFile file = new BegunFile(FileVersion.parse(lines.get(0)), List.of());
        file.emitted = Long.parseLong(lines.get(1));
        Path path = Path.fromLocalFile(file.version.file());
        for (String line : lines.subList(2, lines.size())) {
            String[] parts = line.split(" ", -1);
            file.splits.add(
                    new FileInputSplit(
                            Integer.parseInt(parts[0]),
                            path,
                            Long.parseLong(parts[1]),
                            Long.parseLong(parts[2]),
                            null));
        }
        return file;
    }

    /** No lines if nothing is left. */
    List<String> lines() {
        if (splits.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(version.text(), Long.toString(emitted)));
        for (FileInputSplit split : splits) {
            lines.add(split.getSplitNumber() + " " + split.getStart() + " " + split.getLength());
        }
        return lines;
    }

    void emitRecords(SplitReader<?> reader, SourceContext<Object> ctx, StopSignal stop)
            throws IOException, InterruptedException {
        while (!splits.isEmpty() && !stop.isRaised()) {
            try (SplitReader<?>.OpenSplit split = reader.openSplit(splits.getFirst())) {
                for (long skipped = 0; skipped < emitted && !stop.isRaised(); skipped++) {
                    if (split.next() == null) {
                        throw FileFingerprint.fewerRecords(version.file().toPath(), emitted);
                    }
                }
                boolean more = true;
                while (more && !stop.isRaised()) {
                    more = emitSome(split, ctx);
                }
            }
        }
    }

    private boolean emitSome(SplitReader<?>.OpenSplit split, SourceContext<Object> ctx)
            throws IOException, InterruptedException {
        synchronized (ctx.getCheckpointLock()) {
            for (int i = 0; i < CheckpointLock.RECORDS_PER_HOLD; i++) {
                Object record = split.next();
                if (record == null) {
                    splits.removeFirst();
                    emitted = 0;
                    return false;
                }
                ctx.collect(record);
                emitted++;
            }
            return true;
        }
    }
}
