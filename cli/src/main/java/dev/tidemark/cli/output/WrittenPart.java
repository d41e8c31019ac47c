package dev.tidemark.cli.output;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.state.NamedTexts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The length and checksum of what a job has written to a file. A job that resumes cuts the file
 * back to its length at the checkpoint and writes the rest again, so each line is there once.
 */
final class WrittenPart {
    private final String option;
    private final Path path;
    private final String form;
    private final boolean mayBeNew;
    private final CRC32C checksum = new CRC32C();
    private long length;
    private boolean nameSynced;

    /**
     * @param mayBeNew whether a job may go on in another file than the one that it wrote before
     */
    WrittenPart(String option, Path path, String form, boolean mayBeNew) {
        this.option = option;
        this.path = path;
        this.form = form;
        this.mayBeNew = mayBeNew;
    }

    void add(byte[] bytes, int count) {
        checksum.update(bytes, 0, count);
        length += count;
    }

    long length() {
        return length;
    }

    /** Call this once the bytes are synced. */
    void save(Map<String, String> state) {
        if (length > 0 && !nameSynced) {
            nameSynced = syncDirectory();
        }
        state.put("file", absolute());
        state.put("form", form);
        state.put("length", Long.toString(length));
        state.put("crc", Long.toString(checksum.getValue()));
    }

    private boolean syncDirectory() {
        try (FileChannel directory = FileChannel.open(path.toAbsolutePath().getParent(), READ)) {
            directory.force(true);
            return true;
        } catch (IOException notOnEverySystem) {
            return false;
        }
    }

    private String absolute() {
        return path.toAbsolutePath().normalize().toString();
    }

    /**
     * Cuts the file back to what a checkpoint knew.
     *
     * @param finished whether the job had ended, so that any further bytes are not its own
     */
    void restore(Map<String, String> state, boolean finished) throws IOException {
        long savedLength = NamedTexts.number(state, "length");
        String savedFile = state.get("file");
        if (savedFile == null && !mayBeNew) {
            throw refusal("before the checkpoint, this output went to no file", null);
        }
        if (savedLength == 0) {
            return;
        }
        String fault = faultOf(savedLength, NamedTexts.number(state, "crc"), finished);
        if (fault != null) {
            checksum.reset();
            if (mayBeNew && !absolute().equals(savedFile)) {
                return;
            }
            throw refusal(fault, savedFile);
        }
        if (!form.equals(state.get("form"))) {
            throw new CommandException(
                    option
                            + " "
                            + path
                            + " was begun as "
                            + state.get("form")
                            + ", and would go on as "
                            + form
                            + ".\nChange the options back.");
        }
        length = savedLength;
        try (FileChannel file = FileChannel.open(path, WRITE)) {
            file.truncate(length);
        }
    }

    private @Nullable String faultOf(long savedLength, long savedChecksum, boolean finished)
            throws IOException {
        if (!Files.exists(path)) {
            return "the file is missing";
        }
        try (FileChannel file = FileChannel.open(path, READ)) {
            if (file.size() < savedLength || (finished && file.size() > savedLength)) {
                return "it has " + file.size() + " bytes, where the job had written " + savedLength;
            }
            ByteBuffer block = ByteBuffer.allocate(256 << 10);
            while (file.position() < savedLength) {
                block.clear()
                        .limit((int) Math.min(block.capacity(), savedLength - file.position()));
                if (file.read(block) < 0) {
                    break;
                }
                checksum.update(block.flip());
            }
        }
        return checksum.getValue() == savedChecksum ? null : "its content was changed";
    }

    private CommandException refusal(String fault, @Nullable String savedFile) {
        String remedy =
                savedFile == null
                        ? "Change the option back"
                        : savedFile.equals(absolute())
                                ? "Put the file back as it was"
                                : "The job wrote to " + savedFile + ": name that file";
        return new CommandException(
                "cannot go on writing "
                        + option
                        + " "
                        + path
                        + ": "
                        + fault
                        + ".\n"
                        + remedy
                        + ", or start afresh with an empty checkpoint directory.\nTo go on in a new"
                        + " file, give that a new name and start with --from.");
    }
}
