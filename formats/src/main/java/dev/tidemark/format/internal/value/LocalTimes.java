package dev.tidemark.format.internal.value;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * Places times that name no zone. One that the clocks skipped or repeated is read with the offset
 * from before the change, and counted.
 */
public final class LocalTimes {
    private final ZoneId zone;
    private final ZoneRules rules;
    private boolean used;
    private long ambiguous;

    public LocalTimes(ZoneId zone) {
        this.zone = zone;
        this.rules = zone.getRules();
    }

    /** The offset in seconds of a local time, given as seconds since local 1970. */
    int offsetSeconds(long localSeconds) {
        used = true;
        if (zone instanceof ZoneOffset offset) {
            return offset.getTotalSeconds();
        }
        LocalDateTime local = LocalDateTime.ofEpochSecond(localSeconds, 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change == null) {
            return rules.getOffset(local).getTotalSeconds();
        }
        ambiguous++;
        return change.getOffsetBefore().getTotalSeconds();
    }

    long toEpochSecond(long localSeconds) {
        return localSeconds - offsetSeconds(localSeconds);
    }

    /** Whether any time named no zone. */
    public boolean used() {
        return used;
    }

    public long ambiguous() {
        return ambiguous;
    }

    public String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
