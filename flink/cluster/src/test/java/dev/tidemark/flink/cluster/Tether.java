package dev.tidemark.flink.cluster;

import java.io.IOException;
import java.util.Arrays;

/**
 * Runs another main class until standard input ends, and so cannot outlive a test that is killed.
 */
public final class Tether {
    private Tether() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Thread watcher = new Thread(Tether::haltWhenAlone);
        watcher.setDaemon(true);
        watcher.start();
        Class.forName(args[0])
                .getMethod("main", String[].class)
                .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }

    private static void haltWhenAlone() {
        try {
            System.in.readAllBytes();
        } catch (IOException gone) {
            // That says the same.
        }
        Runtime.getRuntime().halt(1);
    }
}
