package dev.tidemark.kafka.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Runs a broker whose topic {@code rides} keeps receiving JSON events that are out of order. */
public final class Demo {
    static final String TOPIC = "rides";
    static final int PARTITIONS = 3;

    private static final List<String> STATIONS =
            List.of("airport", "harbour", "market", "museum", "stadium", "university");
    private static final int HISTORY_MILLIS = 600_000;
    private static final int STEP_MILLIS = 100;
    private static final String WELCOME =
            """
            Kafka is listening on %1$s. Ctrl-C stops it and deletes its data.
            Topic 'rides' holds the last 10 minutes and gets 10 events a second, such as
              %2$s
            Most arrive within 2 s, and one in a hundred up to 20 s late. Try:
              bin/tidemark window kafka://%1$s/rides --time time --key station \\
                  --tumble 10s --agg count,sum:fare --out-of-order 2s
            Topic 'results' is empty, for your output.
            """;

    private final Random random = new Random(1);

    Demo() {}

    /** Takes one optional argument: the port, which is 9092 by default. */
    public static void main(String[] args) throws InterruptedException {
        if (args.length > 1 || (args.length == 1 && !isPort(args[0]))) {
            System.err.println("Usage: demo-broker [PORT]    (9092 by default)");
            System.exit(args[0].equals("--help") ? 0 : 2);
        }
        try {
            run(Broker.start(args.length == 0 ? 9092 : Integer.parseInt(args[0])));
        } catch (IllegalArgumentException portInUse) {
            System.err.println("demo-broker: " + portInUse.getMessage());
            System.exit(1);
        }
    }

    private static boolean isPort(String text) {
        return text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= 65_535;
    }

    private static void run(Broker broker) throws InterruptedException {
        Thread writer = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(writer, broker)));
        broker.createTopic(TOPIC, PARTITIONS);
        broker.createTopic("results", 1);

        Demo demo = new Demo();
        long sentUpTo = System.currentTimeMillis();
        List<ProducerRecord<byte[], byte[]>> history =
                demo.rides(sentUpTo - HISTORY_MILLIS, HISTORY_MILLIS / STEP_MILLIS);
        broker.send(history);
        System.out.print(
                WELCOME.formatted(
                        broker.bootstrapServers(), new String(history.get(0).value(), UTF_8)));
        while (true) {
            Thread.sleep(STEP_MILLIS);
            int due = (int) Math.max(0, (System.currentTimeMillis() - sentUpTo) / STEP_MILLIS);
            broker.send(demo.rides(sentUpTo, due));
            sentUpTo += (long) due * STEP_MILLIS;
        }
    }

    private static void stop(Thread writer, Broker broker) {
        writer.setUncaughtExceptionHandler((thread, interrupted) -> {});
        writer.interrupt();
        broker.close();
    }

    /** The rides that are reported from the given time on, one at each step. */
    List<ProducerRecord<byte[], byte[]>> rides(long from, int count) {
        List<ProducerRecord<byte[], byte[]>> rides = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long delay = random.nextInt(random.nextInt(100) == 0 ? 20_000 : 2_000);
            long time = from + i * STEP_MILLIS - delay;
            int station = random.nextInt(STATIONS.size());
            String name = STATIONS.get(station);
            String json =
                    String.format(
                            Locale.ROOT,
                            "{\"time\":\"%s\",\"station\":\"%s\",\"fare\":%.2f}",
                            Instant.ofEpochMilli(time),
                            name,
                            2 + random.nextInt(2_000) / 100.0);
            rides.add(
                    new ProducerRecord<>(
                            TOPIC,
                            station % PARTITIONS,
                            time,
                            name.getBytes(UTF_8),
                            json.getBytes(UTF_8)));
        }
        return rides;
    }
}
