package dev.tidemark.dashboard.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.tidemark.dashboard.internal.watch.Daemons;
import dev.tidemark.internal.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** The JDK's HTTP server, answering only GET and HEAD, and only under its own names. */
public final class ReadOnlyServer implements AutoCloseable {
    private static final Reply FOREIGN =
            Reply.text(
                    403,
                    "This dashboard does not answer under that host name. Use localhost or the address that it"
                            + " listens on, or allow the name with --dashboard-host or in Dashboard.serve.");

    private final HostNames hosts;
    private final Function<URI, Reply> routes;
    private final HttpServer server;
    private final TimedExchanges exchanges;
    private final URI uri;
    private final AtomicBoolean warned = new AtomicBoolean();

    /**
     * @param patience after so long, a client that has not sent its request or taken the answer is
     *     cut off
     */
    public ReadOnlyServer(
            InetSocketAddress address,
            HostNames hosts,
            Duration patience,
            Function<URI, Reply> routes) {
        this.hosts = hosts;
        this.routes = routes;
        server = bind(address);
        uri = uriOf(server.getAddress());
        exchanges = new TimedExchanges(patience);
        server.setExecutor(exchanges);
        server.createContext("/", this::handle);
        // The server's own thread is a daemon only if the one that starts it is.
        CompletableFuture.runAsync(
                        server::start,
                        start -> new Daemons("tidemark dashboard").newThread(start).start())
                .join();
    }

    private static HttpServer bind(InetSocketAddress address) {
        try {
            return HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The dashboard cannot listen on port "
                            + address.getPort()
                            + " of "
                            + address.getHostString()
                            + ": "
                            + e.getMessage()
                            + ". Choose a port that is free, or 0 for any, on an address of this machine.",
                    e);
        }
    }

    private static URI uriOf(InetSocketAddress bound) {
        InetAddress address =
                bound.getAddress().isAnyLocalAddress()
                        ? InetAddress.getLoopbackAddress()
                        : bound.getAddress();
        try {
            return new URI(
                    "http", null, address.getHostAddress(), bound.getPort(), "/", null, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public URI uri() {
        return uri;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            // Lets "tidemark explain" tell it from another server, also through a proxy.
            headers.set("Tidemark-Dashboard", "1");
            headers.set("Allow", "GET, HEAD");
            headers.set("Content-Type", reply.type());
            headers.set("Content-Security-Policy", reply.policy() + "; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Referrer-Policy", "no-referrer");
            headers.set("Cache-Control", "no-store");
            byte[] body =
                    exchange.getRequestMethod().equals("HEAD")
                            ? new byte[0]
                            : reply.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Reply answer(HttpExchange exchange) {
        List<String> named = exchange.getRequestHeaders().get("Host");
        if (named == null || named.size() != 1 || !hosts.accepts(named.get(0))) {
            return FOREIGN;
        }
        if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            return Reply.text(405, "This dashboard is read-only.");
        }
        try {
            return routes.apply(exchange.getRequestURI());
        } catch (RuntimeException e) {
            if (!warned.getAndSet(true)) {
                Warnings.warn(
                        ReadOnlyServer.class, "The dashboard failed to answer a request: " + e);
            }
            return Reply.text(500, "The dashboard failed to answer. The program's log says why.");
        }
    }

    @Override
    public void close() {
        exchanges.finish();
        server.stop(0);
    }
}
