package dev.tidemark.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one of the three standard streams is connected to.
 *
 * @param file a path to it, if it is a regular file
 */
public record StandardStream(boolean isTerminal, boolean isPipe, @Nullable Path file) {
    public static final StandardStream TERMINAL = new StandardStream(true, false, null);
    public static final StandardStream UNKNOWN = new StandardStream(false, false, null);

    private static final int TYPE_MASK = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int SOCKET = 0xC000;

    /** Looks at a file descriptor of this process: 0, 1 or 2. */
    static StandardStream of(int descriptor) {
        Path path = Path.of("/dev/fd/" + descriptor);
        return new StandardStream(
                isTerminal(descriptor, path),
                isPipe(path),
                Files.isRegularFile(path) ? path : null);
    }

    /** Java cannot ask this of a single stream, so the launcher does. */
    private static boolean isTerminal(int descriptor, Path path) {
        String terminals = System.getProperty("tidemark.terminals");
        if (terminals != null) {
            return terminals.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(path).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException onlyLinuxTells) {
            return false;
        }
    }

    public static boolean isPipe(Path path) {
        try {
            int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_MASK;
            return type == FIFO || type == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return false;
        }
    }
}
