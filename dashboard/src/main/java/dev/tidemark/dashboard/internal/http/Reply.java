package dev.tidemark.dashboard.internal.http;

/**
 * The answer to a request.
 *
 * @param policy what a browser may run and load for it
 */
public record Reply(int status, String type, String policy, String body) {
    private static final String NOTHING = "default-src 'none'";

    public static Reply text(int status, String text) {
        return new Reply(status, "text/plain; charset=utf-8", NOTHING, text.stripTrailing() + "\n");
    }

    public static Reply data(String type, String body) {
        return new Reply(200, type, NOTHING, body);
    }
}
