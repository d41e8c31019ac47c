package dev.tidemark.cli.profile.measure;

import dev.tidemark.format.Row;
import java.util.HashMap;
import java.util.Map;

/**
 * A session takes a record whose own window has expired if that touches a session which has not.
 * Which sessions exist depends on the bound, so an exact answer would need them for every bound.
 *
 * <p>This keeps one for each key and partition: the latest under a bound of zero. Under any bound
 * its records form part of one session, which lives at least as long. Missing other sessions can
 * only count too many records as dropped.
 */
public final class SessionDrops implements DropRule {
    private static final int MAX_KEYS = 100_000;

    private static final class Session {
        long start;
        long end;
    }

    /** With an order, a hash map stays quick on keys whose hash codes are equal. */
    private record Key(int partition, String text) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return partition != other.partition
                    ? Integer.compare(partition, other.partition)
                    : text.compareTo(other.text);
        }

        // The generated methods are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && partition == key.partition && text.equals(key.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode() * 31 + partition;
        }
    }

    private final long gapMillis;
    private final long latenessMillis;
    private final int keyColumns;
    private final Map<Key, Session> latest = new HashMap<>();

    /** The keys are the rows' first texts. */
    public SessionDrops(long gapMillis, long latenessMillis, int keyColumns) {
        this.gapMillis = gapMillis;
        this.latenessMillis = latenessMillis;
        this.keyColumns = keyColumns;
    }

    @Override
    public long boundToKeep(Row row, int partition, long front) {
        long start = row.timestamp();
        long end = start + gapMillis;
        long bound = boundToReach(end, front);
        Key key = new Key(partition, Names.bounded(keyOf(row)));
        Session session = latest.get(key);
        if (session != null && start <= session.end && end >= session.start) {
            long boundToJoin = boundToReach(session.end, front);
            if (boundToJoin <= 0) {
                session.start = Math.min(session.start, start);
                session.end = Math.max(session.end, end);
                return 0;
            }
            bound = Math.min(bound, boundToJoin);
        }
        if (bound <= 0 && (session == null || end > session.end)) {
            session = session == null ? add(key) : session;
            session.start = start;
            session.end = end;
        }
        return bound;
    }

    private long boundToReach(long end, long front) {
        return front - end - latenessMillis + 1;
    }

    private Session add(Key key) {
        if (latest.size() == MAX_KEYS) {
            latest.clear();
        }
        Session session = new Session();
        latest.put(key, session);
        return session;
    }

    private String keyOf(Row row) {
        if (keyColumns == 1) {
            return row.text(0);
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < keyColumns; i++) {
            key.append(row.text(i).length()).append(':').append(row.text(i));
        }
        return key.toString();
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
