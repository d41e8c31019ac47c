package dev.tidemark.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tidemark.cli.Subcommand;
import dev.tidemark.cli.console.CommandException;
import dev.tidemark.cli.console.Console;
import dev.tidemark.cli.console.Failures;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.console.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Asks a running job's dashboard for its explanation, and prints it. */
@Command(
        name = "explain",
        description = "Says what a running job waits for, and what would release it.",
        parameterListHeading = "%n",
        footer = {
            "",
            "Example:",
            "  tidemark explain http://localhost:" + DashboardOptions.DEFAULT_PORT,
            "",
            "Exit status: 0 explained, 1 no answer, 2 bad usage."
        })
public final class ExplainCommand implements Subcommand {
    private static final int PATIENCE_SECONDS = 10;
    private static final int MAX_BYTES = 1 << 20;

    @Parameters(
            paramLabel = "URL",
            description = "The address that --dashboard printed. HOST:PORT or a port will do.")
    String url = "";

    private final Console console;

    public ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run() throws IOException {
        StringBuilder text = new StringBuilder();
        fetch(page()).lines().forEach(line -> text.append(Text.visible(line)).append('\n'));
        console.help(text.toString());
        return Failures.DONE;
    }

    /** The address is not repeated in the refusal, since it may hold a password. */
    private URI page() {
        String full =
                url.matches("[0-9]+")
                        ? "http://localhost:" + url
                        : url.contains("://") ? url : "http://" + url;
        UsageException refusal =
                new UsageException(
                        "give the address that --dashboard printed, such as http://localhost:"
                                + DashboardOptions.DEFAULT_PORT
                                + ", with no user or password.");
        try {
            URI given =
                    new URI(
                            full.replaceFirst("[?#].*", "")
                                    .replaceFirst("(?<!/)/(explain|health|metrics)$|/*$", "/"));
            String authority = String.valueOf(given.getRawAuthority());
            // URI finds no host in a name with an underscore, as containers have.
            boolean hasHost =
                    given.getHost() != null || authority.matches("[\\w.-]*_[\\w.-]*(:[0-9]{1,5})?");
            if (!List.of("http", "https").contains(String.valueOf(given.getScheme()))
                    || !hasHost
                    || authority.contains("@")
                    || given.getPort() > DashboardOptions.MAX_PORT) {
                throw refusal;
            }
            return given;
        } catch (URISyntaxException e) {
            throw refusal;
        }
    }

    private static String fetch(URI page) {
        try {
            HttpURLConnection request =
                    (HttpURLConnection)
                            page.resolve("explain").toURL().openConnection(Proxy.NO_PROXY);
            request.setInstanceFollowRedirects(false);
            request.setConnectTimeout(PATIENCE_SECONDS * 1000);
            request.setReadTimeout(PATIENCE_SECONDS * 1000);
            try {
                return read(page, request);
            } finally {
                request.disconnect();
            }
        } catch (ConnectException e) {
            throw new CommandException(
                    "nothing listens at "
                            + page
                            + ".\nCheck that the job is still running, and was started with --dashboard.",
                    e);
        } catch (UnknownHostException e) {
            throw new CommandException(
                    "the host of " + page + " is not known. Check its spelling.", e);
        } catch (SocketTimeoutException e) {
            throw new CommandException(
                    page
                            + " did not answer in "
                            + PATIENCE_SECONDS
                            + " s.\nThe job's process may be paused or out of memory, or a firewall in the way.",
                    e);
        } catch (IOException e) {
            throw new CommandException(
                    "cannot ask "
                            + page
                            + ": "
                            + e.getMessage()
                            + "\nCheck that it is the address that --dashboard printed.",
                    e);
        }
    }

    private static String read(URI page, HttpURLConnection request) throws IOException {
        int status = request.getResponseCode();
        if (request.getHeaderField("Tidemark-Dashboard") == null) {
            throw new CommandException(
                    "what answers at "
                            + page
                            + " is not a Tidemark dashboard"
                            + (status > 0 ? " (HTTP status " + status + ")" : "")
                            + ".\nGive the address that --dashboard printed.");
        }
        try (InputStream body =
                status == HttpURLConnection.HTTP_OK
                        ? request.getInputStream()
                        : request.getErrorStream()) {
            String text = body == null ? "" : new String(body.readNBytes(MAX_BYTES), UTF_8);
            if (status != HttpURLConnection.HTTP_OK) {
                throw new CommandException(
                        page + " answered with HTTP status " + status + ":\n" + text.strip());
            }
            return text;
        }
    }
}
