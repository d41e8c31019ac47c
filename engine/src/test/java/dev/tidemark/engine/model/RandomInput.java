package dev.tidemark.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Disordered partitions and the windows to put them in, all drawn from a seed. */
public record RandomInput(
        List<List<Event>> partitions, long bound, WindowShape shape, int parallelism) {
    public static final int MOST_DISORDER = 80;

    public static RandomInput of(long seed) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        int keys = 1 + random.nextInt(6);
        int disorder = random.nextInt(MOST_DISORDER);
        int most = seed % 20 == 0 ? 4_000 : 120;
        List<List<Event>> partitions = new ArrayList<>();
        int id = 0;
        for (int partition = random.nextInt(5); partition >= 0; partition--) {
            List<Event> events = new ArrayList<>();
            long now = random.nextInt(200) - 150;
            for (int left = random.nextInt(most); left > 0; left--) {
                now += random.nextInt(50) == 0 ? random.nextInt(300) : random.nextInt(5);
                long time = now - random.nextInt(disorder + 1);
                events.add(new Event(id++, "k" + random.nextInt(keys), time));
            }
            partitions.add(events);
        }
        long bound = random.nextInt(disorder + 1);
        return new RandomInput(
                partitions, bound, WindowShape.random(random), 1 + random.nextInt(5));
    }

    /** Enough open keys for records to be held, and for state to be saved in several steps. */
    public static RandomInput withManyKeys(Random random, boolean sessions) {
        List<List<Event>> partitions = List.of(new ArrayList<>(), new ArrayList<>());
        for (int id = 0; id < 16_000; id++) {
            String key = "k" + (id / 8 + random.nextInt(3_000));
            long time = id / 10 - random.nextInt(random.nextInt(20) == 0 ? 700 : 50);
            partitions.get(id % 2).add(new Event(id, key, time));
        }
        long size = 300 + random.nextInt(200);
        long slide = sessions ? 0 : 90 + random.nextInt(100);
        return new RandomInput(partitions, 40, new WindowShape(size, slide, 0, 0), 1);
    }
}
