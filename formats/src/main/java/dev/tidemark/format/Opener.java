package dev.tidemark.format;

import dev.tidemark.format.internal.scan.FileBytes;
import dev.tidemark.format.internal.scan.UnreadableInput;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a file, a pipe or a connection. */
final class Opener implements ByteSource {
    private static final int MAX_FILES_HELD_OPEN = 64;
    private static final int CONNECT_MILLIS = 10_000;

    private final Origin origin;
    private final @Nullable Socket socket;

    Opener(Origin origin) {
        this.origin = origin;
        this.socket = origin.kind == Origin.Kind.SOCKET ? new Socket() : null;
    }

    @Override
    public InputStream open() throws IOException {
        if (socket != null) {
            return connect(socket);
        }
        Path path = origin.path();
        if (path == null) {
            return new FilterInputStream(System.in) {
                @Override
                public void close() {
                    // Standard input is the program's, not ours.
                }
            };
        }
        if (!origin.isLive() && origin.listed.siblings() > MAX_FILES_HELD_OPEN) {
            return new FileBytes(path);
        }
        try {
            return new FileInputStream(path.toFile());
        } catch (FileNotFoundException e) {
            throw FileBytes.whyNotOpened(path, e);
        }
    }

    private InputStream connect(Socket client) throws IOException {
        TcpAddress address = TcpAddress.parse(origin.address);
        try {
            client.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MILLIS);
        } catch (UnknownHostException e) {
            throw new UnreadableInput("there is no host of this name", "Check its spelling.");
        } catch (IOException e) {
            throw new UnreadableInput(
                    "cannot connect: " + e.getMessage(),
                    "Something must be listening there first, such as nc -l "
                            + address.port()
                            + ".");
        }
        // Otherwise a peer that has vanished would look like a silent one for ever.
        client.setKeepAlive(true);
        return client.getInputStream();
    }

    @Override
    public void abort() throws IOException {
        if (socket != null) {
            socket.close();
        }
    }
}
