package dev.tidemark.format;

import dev.tidemark.format.internal.scan.Columns;

/** The parts of {@code tcp://HOST:PORT}. */
record TcpAddress(String host, int port) {
    static final String SCHEME = "tcp://";

    static TcpAddress parse(String address) {
        String rest =
                address.substring(
                        SCHEME.length(), address.length() - (address.endsWith("/") ? 1 : 0));
        int colon = rest.lastIndexOf(':');
        int port = colon > 0 ? Columns.position(rest.substring(colon + 1)) : 0;
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException(
                    "'" + address + "' is no address. Write it like tcp://localhost:9999.");
        }
        return new TcpAddress(rest.substring(0, colon), port);
    }
}
