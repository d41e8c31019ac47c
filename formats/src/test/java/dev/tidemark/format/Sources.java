package dev.tidemark.format;

import dev.tidemark.function.OutputTag;
import dev.tidemark.metrics.MetricGroup;
import dev.tidemark.source.PartitionReader;
import dev.tidemark.source.ReadStatus;
import dev.tidemark.source.SourceOutput;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import dev.tidemark.time.Clock;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPOutputStream;

/** Drives a source as an engine would, and sleeps until it is woken. */
final class Sources implements SourceReaderContext, SourceOutput<Row> {
    final List<Row> rows = new ArrayList<>();
    final Semaphore wakeUps = new Semaphore(0);
    boolean checkpointing;
    boolean markedIdle;
    long nanos;

    static List<Row> readAll(RowSource.Builder builder) throws Exception {
        RowSource source = builder.build();
        Sources engine = new Sources();
        SourceReader<Row, Origin> reader = source.createReader(engine);
        try {
            for (Origin file : source.listPartitions(1)) {
                PartitionReader<Row> partition = reader.open(file);
                try {
                    engine.read(partition, Integer.MAX_VALUE);
                } finally {
                    partition.close();
                }
            }
        } finally {
            reader.close();
        }
        return engine.rows;
    }

    /** Reads until the partition ends, or there are so many rows in all. */
    void read(PartitionReader<Row> partition, int untilRows) throws Exception {
        ReadStatus status = ReadStatus.MORE_AVAILABLE;
        while (status != ReadStatus.END_OF_INPUT && rows.size() < untilRows) {
            status = partition.read(this);
            if (status == ReadStatus.NOTHING_AVAILABLE) {
                wakeUps.acquire();
            }
        }
    }

    static RowSource.Builder of(Path directory, String name, String content) throws IOException {
        return of(directory, name, content.getBytes(StandardCharsets.UTF_8));
    }

    static RowSource.Builder of(Path directory, String name, byte[] content) throws IOException {
        return RowSource.from(Files.write(directory.resolve(name), content).toString()).time("t");
    }

    /** A pipe that hands over one byte at a time, and never says that more is ready. */
    static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(StandardCharsets.UTF_8));
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @Override
    public void collect(Row row) {
        throw new AssertionError("A row must come with its timestamp");
    }

    @Override
    public void collect(Row row, long timestamp) {
        if (row.rejection() != null || timestamp != row.timestamp()) {
            throw new AssertionError("Wrong timestamp for " + row);
        }
        rows.add(row);
    }

    @Override
    public <X> boolean collectAside(OutputTag<X> tag, X value) {
        return false;
    }

    @Override
    public void collectOutsideTime(Row row) {
        if (row.rejection() == null) {
            throw new AssertionError("Only rejects are outside time");
        }
        rows.add(row);
    }

    @Override
    public int getIndexOfSubtask() {
        return 0;
    }

    @Override
    public boolean isCheckpointing() {
        return checkpointing;
    }

    @Override
    public int currentParallelism() {
        return 1;
    }

    @Override
    public MetricGroup metricGroup() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Clock clock() {
        return new Clock() {
            @Override
            public long absoluteTimeMillis() {
                return relativeTimeMillis();
            }

            @Override
            public long relativeTimeMillis() {
                return nanos / 1_000_000;
            }

            @Override
            public long relativeTimeNanos() {
                return nanos;
            }
        };
    }

    @Override
    public void wakeUpAfter(long millis) {
        // Tests of followed files ask again by themselves.
    }

    @Override
    public void markIdle() {
        markedIdle = true;
    }

    @Override
    public void wakeUp() {
        wakeUps.release();
    }
}
