package dev.tidemark.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;

/** One request over a plain socket, since the JDK's clients do not let a test choose the Host. */
record Http(int status, String headers, String body) {

    static Http get(Dashboard dashboard, String path) {
        return send(dashboard.uri(), "GET " + path + " HTTP/1.1\r\nHost: localhost");
    }

    static Http send(URI server, String head) {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Http(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
