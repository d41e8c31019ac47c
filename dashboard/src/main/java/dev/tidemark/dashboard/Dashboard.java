package dev.tidemark.dashboard;

import dev.tidemark.dashboard.internal.http.HostNames;
import dev.tidemark.dashboard.internal.http.ReadOnlyServer;
import dev.tidemark.dashboard.internal.live.LivePage;
import dev.tidemark.dashboard.internal.live.Routes;
import dev.tidemark.dashboard.internal.watch.EverySecond;
import dev.tidemark.dashboard.internal.watch.Jobs;
import dev.tidemark.job.JobClient;
import dev.tidemark.stream.StreamExecutionEnvironment;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/**
 * A web server that shows what running jobs wait for. One line before {@code execute} starts it:
 *
 * <pre>{@code Dashboard.serve(env, 8081);}</pre>
 *
 * <p>It serves a live page at {@code /}, the explanation as text at {@code /explain}, metrics for
 * Prometheus at {@code /metrics}, and {@code /health}, which fails while a job is stalled or has
 * failed. Nothing can be changed through it. It has no login, and does not keep the JVM alive.
 *
 * <p>A job that has ended stays on show until another starts or the dashboard is closed.
 */
public final class Dashboard implements AutoCloseable {
    private static final Duration TIME_PER_REQUEST = Duration.ofSeconds(10);

    private final Jobs jobs = new Jobs();
    private final LivePage page = new LivePage(jobs);
    private final ReadOnlyServer server;
    private final EverySecond sampler;

    private Dashboard(InetSocketAddress address, List<String> hostNames) {
        server =
                new ReadOnlyServer(
                        address,
                        new HostNames(address, hostNames),
                        TIME_PER_REQUEST,
                        new Routes(jobs, page)::answer);
        sampler = new EverySecond("tidemark dashboard history", page::sample);
    }

    /**
     * Shows each job that the environment starts from now on, to this machine only.
     *
     * @param port 0 for any free one, which {@link #uri()} then names
     * @throws UncheckedIOException if the port is taken
     */
    public static Dashboard serve(StreamExecutionEnvironment environment, int port) {
        return serve(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
                .watch(environment);
    }

    /**
     * Listens on any address, such as {@code new InetSocketAddress(8081)} in a container, and shows
     * the jobs that it is told to {@linkplain #watch(JobClient) watch}.
     *
     * <p>Requests must name the server as {@code localhost}, by an IP address or by one of {@code
     * hostNames}. That keeps a foreign web site from reading it through a visitor's browser.
     *
     * @param hostNames further names under which it is reached, without port
     * @throws UncheckedIOException if the port is taken or the address is not this machine's
     */
    public static Dashboard serve(InetSocketAddress address, String... hostNames) {
        return new Dashboard(address, List.of(hostNames));
    }

    /** Also shows each job that the environment starts from now on. Returns this. */
    public Dashboard watch(StreamExecutionEnvironment environment) {
        jobs.follow(environment);
        return this;
    }

    /** Also shows a job that has been started. Returns this. */
    public Dashboard watch(JobClient job) {
        jobs.add(job);
        return this;
    }

    /** The address of the page, as seen from this machine. */
    public URI uri() {
        return server.uri();
    }

    /**
     * Frees the port, and leaves the jobs running. If a page is open and has yet to learn that its
     * job has ended, this first waits up to two seconds for it to ask.
     */
    @Override
    public void close() {
        sampler.close();
        page.awaitLastLook();
        server.close();
        jobs.close();
    }
}
