package dev.tidemark.dashboard.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * One HTML document with its style and script inside.
 *
 * <p>Users' text enters only as the title and as data, which the script reads from the element
 * {@code #data} and shows through {@code textContent}. The page's policy makes the browser enforce
 * that: no other script or style runs, {@code innerHTML} throws, and nothing is loaded. So markup
 * has no {@code style} attributes; scripts may set {@code element.style.x}.
 */
public final class Page {
    private final String body;
    private final String style;
    private final String script;
    private final String policy;

    private Page(Class<?> owner, String name, String connections, String... parts) {
        body = resource(owner, name + ".html");
        style = resource(Page.class, "tokens.css") + resource(owner, name + ".css");
        StringBuilder scripts = new StringBuilder();
        for (String part : parts) {
            scripts.append(resource(owner, part + ".js"));
        }
        script = scripts + resource(owner, name + ".js");
        policy =
                "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; "
                        + "require-trusted-types-for 'script'; "
                        + ("connect-src " + connections + "; ")
                        + ("style-src " + hash(style) + "; ")
                        + ("script-src " + hash(script));
    }

    /**
     * A page that makes no request, from the resources NAME.html (the body), NAME.css and NAME.js
     * beside {@code owner}.
     */
    public static Page standalone(Class<?> owner, String name) {
        return new Page(owner, name, "'none'");
    }

    /**
     * Like {@link #standalone}, but its script may fetch from the server that it came from.
     *
     * @param parts the names of further scripts, which are put before its own
     */
    public static Page served(Class<?> owner, String name, String... parts) {
        return new Page(owner, name, "'self'", parts);
    }

    /** The content security policy, which the document also holds itself. */
    public String policy() {
        return policy;
    }

    /** The document. {@code data} is whatever {@link Json#of} takes. */
    public String render(String title, @Nullable Object data) {
        return "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + ("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n")
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                // Without an icon of its own, a browser asks the server for one.
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + ("<title>" + escape(title) + "</title>\n")
                + ("<style>" + style + "</style>\n</head>\n<body>\n" + body)
                + ("<script type=\"application/json\" id=\"data\">" + Json.of(data) + "</script>\n")
                + ("<script type=\"module\">" + script + "</script>\n</body>\n</html>\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is missing beside " + owner.getName());
            }
            // A browser hashes the text after it has made all line ends the same.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
