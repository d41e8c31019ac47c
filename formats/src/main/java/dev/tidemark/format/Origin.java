package dev.tidemark.format;

import dev.tidemark.format.internal.value.TimeGuess;
import dev.tidemark.source.SourcePartition;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Where rows come from: a file, a pipe, a connection, or one partition of a topic. */
public final class Origin implements SourcePartition {
    private static final long serialVersionUID = 1L;

    static final String STANDARD_INPUT = "-";
    static final long UNKNOWN_SIZE = -1;

    enum Kind {
        FILE,
        FOLLOWED_FILE,
        PIPE,
        SOCKET,
        MESSAGES
    }

    /**
     * Its place in a listing.
     *
     * @param given which of the source's paths led to it
     * @param siblings how many were listed. The more there are, the less memory each one gets
     * @param withHistory whether a followed file is read from its oldest rotated content on
     */
    record Listed(int index, int given, int siblings, boolean withHistory)
            implements Serializable {}

    final Kind kind;

    /** A path, an address or a topic. */
    final String address;

    final Listed listed;

    /** The time format that was detected for the directory that holds this file. */
    final @Nullable TimeGuess timeGuess;

    private final int partition;
    private final long size;
    private final @Nullable String header;

    private Origin(
            Kind kind,
            String address,
            int partition,
            long size,
            Listed listed,
            @Nullable TimeGuess timeGuess,
            @Nullable String header) {
        this.kind = kind;
        this.address = address;
        this.partition = partition;
        this.size = size;
        this.listed = listed;
        this.timeGuess = timeGuess;
        this.header = header;
    }

    static Origin of(Kind kind, String address, long size, Listed listed) {
        return new Origin(kind, address, -1, size, listed, null, null);
    }

    static Origin ofMessages(String topic, int partition, int index) {
        return new Origin(
                Kind.MESSAGES,
                topic,
                partition,
                UNKNOWN_SIZE,
                new Listed(index, 0, 1, false),
                null,
                null);
    }

    Origin withTimeGuess(@Nullable TimeGuess guess) {
        return new Origin(kind, address, partition, size, listed, guess, header);
    }

    Origin withHeader(@Nullable String line) {
        return new Origin(kind, address, partition, size, listed, timeGuess, line);
    }

    /** The path or address as it was given, "standard input", or the topic and partition. */
    @Override
    public String name() {
        if (kind == Kind.MESSAGES) {
            return "topic " + address + ", partition " + partition;
        }
        return isStandardInput() ? "standard input" : address;
    }

    /** Where it is, or null unless it is a file or a named pipe. */
    public @Nullable Path path() {
        return kind == Kind.MESSAGES || kind == Kind.SOCKET || isStandardInput()
                ? null
                : Path.of(address);
    }

    /** Whether it is this process's standard input. */
    public boolean isStandardInput() {
        return kind == Kind.PIPE && address.equals(STANDARD_INPUT);
    }

    /** The topic that it is a partition of, or null. */
    public @Nullable String topic() {
        return kind == Kind.MESSAGES ? address : null;
    }

    /** Its number in its {@link #topic}, or -1. */
    public int partition() {
        return partition;
    }

    /** Its place among the source's partitions, from 0. */
    public int index() {
        return listed.index;
    }

    /** Its size in bytes when it was listed, or -1 if it {@link #isLive() is live}. */
    public long size() {
        return size;
    }

    /** Whether it may fall silent before its end, as all but a complete file may. */
    public boolean isLive() {
        return kind != Kind.FILE;
    }

    /** Whether a job that resumes can read again what came after its checkpoint. */
    public boolean canReplay() {
        return kind != Kind.PIPE && kind != Kind.SOCKET;
    }

    /** The header that its rows were read under. It is null before reading, or if there is none. */
    public @Nullable String header() {
        return header;
    }

    /** Followed files share a reader, which can then tell a renamed file from a new one. */
    @Override
    public OptionalInt preferredReader(int readers) {
        return kind == Kind.FOLLOWED_FILE ? OptionalInt.of(0) : OptionalInt.empty();
    }

    String placeOf(long line) {
        return name() + (kind == Kind.MESSAGES ? ", offset " : ", line ") + line;
    }

    @Override
    public String toString() {
        return name();
    }
}
