package dev.tidemark.source;

import dev.tidemark.internal.source.StopSignal;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Connects to a server and emits the UTF-8 text that it sends, cut at a delimiter. With the
 * delimiter {@code \n}, one {@code \r} before it is removed too.
 *
 * <p>A connection that cannot be made fails the job. Text that is unterminated when the server
 * closes a connection is continued by the next one, or is the last record if there is none.
 *
 * <p>A socket cannot replay: a restart connects again, and loses what was read since the last
 * checkpoint.
 */
public class SocketTextStreamFunction implements SourceFunction<String> {

    private static final long serialVersionUID = 1L;
    private static final long DEFAULT_DELAY_MILLIS = 500;
    private static final long FOR_EVER = -1;

    private final String hostname;
    private final int port;
    private final String delimiter;
    private final long maxConnections;
    private final long delayMillis;
    private final StopSignal stop = new StopSignal();
    private transient volatile @Nullable Socket currentSocket;

    /**
     * Creates a source that waits 500 ms before it reconnects.
     *
     * @param maxNumRetries how many connections to make in all: 0 for just one, -1 for no limit
     */
    public SocketTextStreamFunction(
            String hostname, int port, String delimiter, long maxNumRetries) {
        this(hostname, port, delimiter, maxNumRetries, DEFAULT_DELAY_MILLIS);
    }

    /**
     * Creates a source.
     *
     * @param maxNumRetries how many connections to make in all: 0 for just one, -1 for no limit
     * @param delayBetweenRetries the milliseconds between the end of a connection and the next
     */
    public SocketTextStreamFunction(
            String hostname,
            int port,
            String delimiter,
            long maxNumRetries,
            long delayBetweenRetries) {
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException(
                    "The port must be from 1 to 65535, but is " + port + ".");
        }
        if (delimiter.isEmpty()) {
            throw new IllegalArgumentException("The delimiter is empty. For lines, use \"\\n\".");
        }
        if (maxNumRetries < FOR_EVER) {
            throw new IllegalArgumentException(
                    "The number of retries must be at least 0, or -1 for no limit, but is "
                            + maxNumRetries
                            + ".");
        }
        if (delayBetweenRetries < 0) {
            throw new IllegalArgumentException(
                    "The delay between retries must be at least 0 ms, but is "
                            + delayBetweenRetries
                            + ".");
        }
        this.hostname = Objects.requireNonNull(hostname, "hostname");
        this.port = port;
        this.delimiter = delimiter;
        this.maxConnections = maxNumRetries;
        this.delayMillis = delayBetweenRetries;
    }

    @Override
    public void run(SourceContext<String> ctx) throws Exception {
        StringBuilder unterminated = new StringBuilder();
        long connections = 0;
        do {
            readOneConnection(unterminated, ctx);
            connections++;
        } while ((maxConnections == FOR_EVER || connections < maxConnections)
                && !stop.await(delayMillis));
        if (!unterminated.isEmpty() && !stop.isRaised()) {
            ctx.collect(unterminated.toString());
        }
    }

    private void readOneConnection(StringBuilder text, SourceContext<String> ctx)
            throws IOException {
        try (Socket socket = new Socket()) {
            // Published before the check, so that a cancel either closes it or is seen here.
            currentSocket = socket;
            if (stop.isRaised()) {
                return;
            }
            socket.connect(new InetSocketAddress(hostname, port));
            Reader reader = new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8);
            char[] chunk = new char[8192];
            for (int length; !stop.isRaised() && (length = reader.read(chunk)) >= 0; ) {
                int searchFrom = Math.max(0, text.length() - delimiter.length() + 1);
                emitTerminated(text.append(chunk, 0, length), searchFrom, ctx);
            }
        } catch (IOException e) {
            if (!stop.isRaised()) {
                throw new IOException(
                        "Cannot read from "
                                + hostname
                                + ":"
                                + port
                                + " ("
                                + e
                                + "). Check that a server is listening there before the job"
                                + " starts, such as 'nc -lk "
                                + port
                                + "'.",
                        e);
            }
        }
    }

    private void emitTerminated(StringBuilder text, int searchFrom, SourceContext<String> ctx) {
        boolean lines = delimiter.equals("\n");
        int start = 0;
        for (int end = text.indexOf(delimiter, searchFrom);
                end >= 0;
                end = text.indexOf(delimiter, start)) {
            boolean carriageReturn = lines && end > start && text.charAt(end - 1) == '\r';
            ctx.collect(text.substring(start, carriageReturn ? end - 1 : end));
            start = end + delimiter.length();
        }
        text.delete(0, start);
    }

    @Override
    public void cancel() {
        stop.raise();
        Socket socket = currentSocket;
        if (socket != null) {
            try {
                // An interrupt does not end a blocked read; closing the socket does.
                socket.close();
            } catch (IOException ignored) {
                // The source is stopping, and has no more use for the connection.
            }
        }
    }
}
