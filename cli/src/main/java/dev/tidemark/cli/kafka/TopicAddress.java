package dev.tidemark.cli.kafka;

import dev.tidemark.cli.console.UsageException;
import java.io.Serializable;

/**
 * The parts of {@code kafka://HOST:PORT,HOST:PORT/TOPIC}.
 *
 * @param brokers with a port each, and commas between them
 */
public record TopicAddress(String brokers, String topic) implements Serializable {
    private static final String SCHEME = "kafka://";
    private static final int DEFAULT_PORT = 9092;

    public static boolean isOne(String name) {
        return name.startsWith(SCHEME);
    }

    public static TopicAddress parse(String address) {
        if (address.contains("@") || address.contains("?")) {
            // It is not repeated, as it may hold a password.
            throw new UsageException(
                    "a kafka:// address has only brokers and a topic. Put credentials and other"
                            + " settings into a file, and name that with --kafka-config.");
        }
        int slash = address.indexOf('/', SCHEME.length());
        String topic = slash < 0 ? "" : address.substring(slash + 1);
        if (!topic.matches("[A-Za-z0-9._-]{1,249}")) {
            throw malformed(address, "it must end in the name of one topic");
        }
        StringBuilder brokers = new StringBuilder();
        for (String broker : address.substring(SCHEME.length(), slash).split(",", -1)) {
            if (!broker.matches("([\\w.%-]+|\\[[0-9A-Fa-f:.]+])(:\\d{1,5})?")) {
                throw malformed(address, "'" + broker + "' is not HOST:PORT");
            }
            boolean hasPort = broker.lastIndexOf(':') > broker.lastIndexOf(']');
            int port =
                    hasPort
                            ? Integer.parseInt(broker.substring(broker.lastIndexOf(':') + 1))
                            : DEFAULT_PORT;
            if (port < 1 || port > 65_535) {
                throw malformed(address, port + " is no port");
            }
            brokers.append(brokers.isEmpty() ? "" : ",").append(broker);
            brokers.append(hasPort ? "" : ":" + port);
        }
        return new TopicAddress(brokers.toString(), topic);
    }

    private static UsageException malformed(String address, String problem) {
        return new UsageException(
                address + ": " + problem + ". Write it like kafka://localhost:9092/rides.");
    }

    @Override
    public String toString() {
        return SCHEME + brokers + "/" + topic;
    }
}
