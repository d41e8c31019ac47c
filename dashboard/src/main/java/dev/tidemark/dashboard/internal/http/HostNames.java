package dev.tidemark.dashboard.internal.http;

import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides by its {@code Host} header whether a request is meant for this server.
 *
 * <p>A web site can point a name of its own at this machine and then read the answers in a
 * visitor's browser. Such requests carry that name, so only known names pass. An IP address cannot
 * be repointed, so any passes where the server is open to the network: a container does not know
 * the addresses that lead to it. Nor is the port compared, which tunnels and containers change.
 */
public final class HostNames {
    private static final String NAME = "[a-z0-9_.-]+";
    private static final Pattern HEADER =
            Pattern.compile("(" + NAME + "|\\[[0-9a-f:.]+])(?::\\d*)?");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");
    private static final Pattern LOOPBACK =
            Pattern.compile("127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");

    private final Set<String> names = new HashSet<>();
    private final Pattern addresses;

    public HostNames(InetSocketAddress bound, List<String> further) {
        addresses =
                bound.isUnresolved() || bound.getAddress().isLoopbackAddress() ? LOOPBACK : ADDRESS;
        names.add("localhost");
        names.add(bound.getHostString().toLowerCase(Locale.ROOT));
        for (String name : further) {
            String lower = name.toLowerCase(Locale.ROOT);
            if (!lower.matches(NAME)) {
                throw new IllegalArgumentException(
                        "'"
                                + name
                                + "' is no host name. Give one such as jobs.example.com, without scheme, port or wildcard.");
            }
            names.add(lower);
        }
    }

    boolean accepts(String header) {
        Matcher parts = HEADER.matcher(header.toLowerCase(Locale.ROOT));
        return parts.matches()
                && (names.contains(parts.group(1)) || addresses.matcher(parts.group(1)).matches());
    }
}
