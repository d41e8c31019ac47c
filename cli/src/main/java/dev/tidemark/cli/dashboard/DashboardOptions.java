package dev.tidemark.cli.dashboard;

import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.UsageException;
import dev.tidemark.dashboard.Dashboard;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that serve a job's live page. */
public final class DashboardOptions {
    static final String DEFAULT_PORT = "8081";
    static final int MAX_PORT = 65_535;

    @Option(
            names = "--dashboard",
            paramLabel = "PORT",
            arity = "0..1",
            preprocessor = PortOrNothing.class,
            order = 70,
            description =
                    "Serve a live page, metrics and health on this port; 0 takes a free one. Default: "
                            + DEFAULT_PORT
                            + ".")
    @Nullable Integer port;

    @Option(
            names = "--dashboard-bind",
            paramLabel = "ADDRESS",
            order = 71,
            description =
                    "Listen there, such as 0.0.0.0 in a container. There is no login. Default: this machine only.")
    @Nullable String bind;

    @Option(
            names = "--dashboard-host",
            paramLabel = "NAME",
            order = 72,
            description =
                    "A host name under which it is reached, besides localhost. May be repeated.")
    List<String> hostNames = List.of();

    /** Keeps {@code --dashboard sales.csv} from taking the file for a port. */
    static final class PortOrNothing implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // The stack is picocli's.
        public boolean preprocess(
                Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (rest.isEmpty() || !rest.peek().matches("-?[0-9]+"))) {
                rest.push(DEFAULT_PORT);
            }
            return false;
        }
    }

    /** Flink tells nothing that the page could show. */
    public void refuseOnFlink() {
        if (port != null) {
            throw new UsageException(
                    "--dashboard is the embedded engine's. A Flink cluster has a web page of its own.");
        }
    }

    /** Starts the server if it was asked for, and says where. */
    public OpenDashboard open(Console console) {
        if (port == null) {
            if (bind != null || !hostNames.isEmpty()) {
                throw new UsageException(
                        (bind != null ? "--dashboard-bind" : "--dashboard-host")
                                + " goes with --dashboard.");
            }
            return new OpenDashboard(null);
        }
        InetSocketAddress address = address(port);
        Dashboard dashboard;
        try {
            dashboard = Dashboard.serve(address, hostNames.toArray(new String[0]));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--dashboard-host: " + e.getMessage());
        } catch (UncheckedIOException e) {
            throw new CommandException("--dashboard " + port + ": " + e.getMessage(), e);
        }
        console.tell(
                "Dashboard: "
                        + dashboard.uri()
                        + (address.getAddress().isLoopbackAddress()
                                ? ""
                                : " (open to whoever can reach " + bind + ", with no login)"));
        return new OpenDashboard(dashboard);
    }

    private InetSocketAddress address(int chosen) {
        if (chosen < 0 || chosen > MAX_PORT) {
            throw new UsageException(
                    "--dashboard takes a port from 0 to " + MAX_PORT + ", not " + chosen + ".");
        }
        InetSocketAddress address =
                bind == null
                        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), chosen)
                        : new InetSocketAddress(bind, chosen);
        if (address.isUnresolved()) {
            throw new UsageException(
                    "--dashboard-bind takes an address of this machine without a port, such as 0.0.0.0, not '"
                            + bind
                            + "'.");
        }
        return address;
    }
}
