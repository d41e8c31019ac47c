package dev.tidemark.internal.source;

import dev.tidemark.internal.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a file still starts with the bytes that a job had read from it. A file that has
 * only grown does, and so does a copy: neither its times nor its inode count.
 *
 * <p>A fingerprint is the text {@code LENGTH:CHECKSUM}, and is stored in checkpoints. The checksum
 * is the CRC-32C, in hexadecimal, of the first {@code LENGTH} bytes if those are at most 1 MiB. Of
 * more it covers 16 evenly spread blocks of 64 KiB, the first and the last included, so that its
 * cost is bounded. An edit between those blocks that keeps the length is not noticed.
 */
public final class FileFingerprint {

    /** The fingerprint of no bytes, which every file matches. */
    public static final String OF_NOTHING = "0:0";

    private static final int BLOCKS = 16;
    private static final int BLOCK_BYTES = 64 * 1024;

    private FileFingerprint() {}

    /**
     * The fingerprint of the first {@code length} bytes. Take it from the channel that is being
     * read, since the path may by now name another file. The channel's position does not move.
     */
    public static String of(FileChannel file, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer block = ByteBuffer.allocate((int) Math.min(length, BLOCK_BYTES));
        boolean whole = length <= BLOCKS * BLOCK_BYTES;
        long stride = whole ? BLOCK_BYTES : (length - BLOCK_BYTES) / (BLOCKS - 1);
        for (int i = 0; i < BLOCKS && i * stride < length; i++) {
            long start = !whole && i == BLOCKS - 1 ? length - BLOCK_BYTES : i * stride;
            block.clear().limit((int) Math.min(BLOCK_BYTES, length - start));
            int count = 0;
            while (block.hasRemaining() && count >= 0) {
                count = file.read(block, start + block.position());
            }
            checksum.update(block.flip());
        }
        return length + ":" + Long.toHexString(checksum.getValue());
    }

    /** The fingerprint of the first {@code length} bytes of a file that is not open. */
    public static String of(Path file, long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return of(channel, length);
        }
    }

    /** How many bytes a fingerprint stands for. */
    public static long lengthOf(String fingerprint) {
        return Long.parseLong(fingerprint.substring(0, fingerprint.indexOf(':')));
    }

    /**
     * Checks a file before reading goes on in it.
     *
     * @throws IOException with the cause and the remedy, if it is gone, shorter or different
     */
    public static void requireUnchanged(Path file, String fingerprint) throws IOException {
        String how = difference(file, fingerprint);
        if (how != null) {
            throw changed(file, how);
        }
    }

    /** Says how a file differs, or returns null if it still starts with the same bytes. */
    public static @Nullable String difference(Path file, String fingerprint) throws IOException {
        long length = lengthOf(fingerprint);
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() < length) {
                return "it had at least " + length + " bytes, and has " + channel.size();
            }
            return of(channel, length).equals(fingerprint)
                    ? null
                    : "its first " + length + " bytes are different";
        } catch (NoSuchFileException e) {
            return "it no longer exists";
        }
    }

    /** The failure for a file that matches, but in which the format finds less than before. */
    public static IOException fewerRecords(Path file, long expected) {
        return new BadInputException(
                "Cannot go on reading "
                        + file
                        + ": the checkpoint was taken after "
                        + expected
                        + " records, and there are now fewer. Use the earlier file and format, or start afresh with an empty checkpoint directory.",
                null);
    }

    private static IOException changed(Path file, String how) {
        return new BadInputException(
                "Cannot go on reading "
                        + file
                        + ", which was replaced or changed since the checkpoint: "
                        + how
                        + ". Put the earlier file back, or start afresh with an empty checkpoint directory.",
                null);
    }
}
