package dev.tidemark.internal.kafka;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;

/** Says what a Kafka client's exception means to the user, and leaves out the secrets. */
final class Diagnosis {
    private final ClientProperties properties;
    private final Secrets secrets;

    Diagnosis(ClientProperties properties, Secrets secrets) {
        this.properties = properties;
        this.secrets = secrets;
    }

    KafkaAccessException of(String action, Throwable failure) {
        if (failure instanceof KafkaAccessException explained) {
            return explained;
        }
        String start = "Cannot " + action + " at " + properties.bootstrapServers() + ": ";
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        if (isAboutJaasSyntax(trace.toString())) {
            // The parser quotes the word it stumbled over, which may be any part of a password.
            return new KafkaAccessException(
                    start
                            + "sasl.jaas.config is malformed, or names a login module that is not"
                            + " on the class path. It is not shown here because it holds secrets."
                            + " The form is: org.apache.kafka.common.security.plain"
                            + ".PlainLoginModule required username=\"...\" password=\"...\";",
                    null);
        }
        return new KafkaAccessException(
                start + meaning(causes(failure)),
                secrets.occurIn(trace.toString()) ? null : failure);
    }

    private static boolean isAboutJaasSyntax(String trace) {
        return trace.contains("org.apache.kafka.common.security.JaasConfig.")
                || trace.contains("No LoginModule found");
    }

    private String meaning(List<Throwable> causes) {
        for (Throwable cause : causes) {
            if (cause instanceof SslAuthenticationException) {
                return "the TLS handshake failed ("
                        + words(causes.get(causes.size() - 1))
                        + "). Check ssl.truststore.location and the host name in the broker's"
                        + " certificate.";
            } else if (cause instanceof AuthenticationException) {
                return "authentication failed ("
                        + words(cause)
                        + "). Check security.protocol, sasl.mechanism and sasl.jaas.config.";
            } else if (cause instanceof AuthorizationException) {
                return "access was denied (" + words(cause) + "). Check the cluster's ACLs.";
            } else if (cause instanceof TimeoutException) {
                return "no answer came in time ("
                        + words(cause)
                        + "). Check that the brokers run, that security.protocol is the one they"
                        + " expect, and that their advertised.listeners can be reached from here.";
            }
        }
        return String.join(": ", causes.stream().map(this::words).distinct().toList()) + ".";
    }

    private String words(Throwable cause) {
        String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
        String shown = secrets.hideIn(message).strip();
        return shown.endsWith(".") ? shown.substring(0, shown.length() - 1) : shown;
    }

    private static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable t = failure; t != null && !causes.contains(t); t = t.getCause()) {
            boolean onlyWraps = t instanceof ExecutionException || t instanceof CompletionException;
            if (!onlyWraps || t.getCause() == null) {
                causes.add(t);
            }
        }
        return causes;
    }
}
