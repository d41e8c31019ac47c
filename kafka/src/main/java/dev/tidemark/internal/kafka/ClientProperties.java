package dev.tidemark.internal.kafka;

import dev.tidemark.internal.Outages;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.kafka.common.config.types.Password;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a Kafka client, as an immutable value that keeps its secrets to itself. Clients
 * are made with {@link #create}, and what they throw is passed through {@link #explain}.
 */
public final class ClientProperties implements Serializable {
    public static final String BOOTSTRAP_SERVERS = "bootstrap.servers";

    private static final long serialVersionUID = 1L;

    private final Map<String, String> values;

    private ClientProperties(Map<String, String> values) {
        this.values = values;
        // The client would log this setting as it stands.
        if (bootstrapServers().contains("@")) {
            throw new IllegalArgumentException(
                    "bootstrap.servers seems to hold a user name or a password, and Kafka takes"
                            + " none there. Give only host:port, and put them in"
                            + " sasl.jaas.config.");
        }
    }

    /** Copies the settings. Numbers, classes and lists become the text that Kafka reads as them. */
    public static ClientProperties of(Map<?, ?> settings) {
        TreeMap<String, String> values = new TreeMap<>();
        if (settings instanceof Properties withDefaults) {
            for (String name : withDefaults.stringPropertyNames()) {
                values.put(name, withDefaults.getProperty(name));
            }
        }
        settings.forEach((name, value) -> values.put(name.toString(), text(value)));
        return new ClientProperties(values);
    }

    public ClientProperties with(String name, String value) {
        TreeMap<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new ClientProperties(changed);
    }

    /** Sets a value unless there is one. */
    public ClientProperties withDefault(String name, String value) {
        return values.containsKey(name) ? this : with(name, value);
    }

    public ClientProperties without(String... names) {
        TreeMap<String, String> changed = new TreeMap<>(values);
        for (String name : names) {
            changed.remove(name);
        }
        return new ClientProperties(changed);
    }

    public @Nullable String get(String name) {
        return values.get(name);
    }

    public long getLong(String name, long otherwise) {
        String value = values.get(name);
        try {
            return value == null ? otherwise : Long.parseLong(value.strip());
        } catch (NumberFormatException e) {
            throw malformed(name, "a whole number");
        }
    }

    public boolean getBoolean(String name, boolean otherwise) {
        String value = values.getOrDefault(name, Boolean.toString(otherwise)).strip();
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw malformed(name, "true or false");
        }
        return Boolean.parseBoolean(value);
    }

    /** The brokers' addresses, or an empty text if none were given. */
    public String bootstrapServers() {
        return values.getOrDefault(BOOTSTRAP_SERVERS, "").strip();
    }

    /** All settings, secrets included. They are for a client, never for a message. */
    public Map<String, Object> reveal() {
        return new HashMap<>(values);
    }

    /** Makes a client, as in {@code create(Admin::create)}, and explains a refusal. */
    public <C> C create(Function<Map<String, Object>, C> constructor) {
        try {
            return constructor.apply(reveal());
        } catch (RuntimeException e) {
            KafkaAccessException explained = explain("create a Kafka client", e);
            boolean mayPass =
                    Outages.explain(e) || Outages.hasCause(e, ClientProperties::isAboutDns);
            throw mayPass ? explained : explained.asIncurable();
        }
    }

    /**
     * Turns a client's exception into one that says what to do, with no secret in it or its causes.
     *
     * @param action what failed, to follow "Cannot", such as "write to topic 'rides'"
     */
    public KafkaAccessException explain(String action, Throwable failure) {
        return new Diagnosis(this, new Secrets(values)).of(action, failure);
    }

    /** The client reports a name that does not resolve as a wrong setting. */
    private static boolean isAboutDns(Throwable cause) {
        return String.valueOf(cause.getMessage()).contains("No resolvable bootstrap");
    }

    private IllegalArgumentException malformed(String name, String expected) {
        return new IllegalArgumentException(
                "The Kafka property %s must be %s, not '%s'."
                        .formatted(name, expected, values.get(name)));
    }

    private static String text(Object value) {
        if (value instanceof Collection<?> list) {
            StringJoiner joined = new StringJoiner(",");
            list.forEach(element -> joined.add(text(element)));
            return joined.toString();
        }
        if (value instanceof Class<?> type) {
            return type.getName();
        }
        return value instanceof Password password ? password.value() : value.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClientProperties that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** Only the names, since any plug-in may take a secret under a name of its own. */
    @Override
    public String toString() {
        return "Kafka at " + bootstrapServers() + " with " + values.keySet();
    }
}
