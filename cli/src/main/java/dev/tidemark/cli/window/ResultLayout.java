package dev.tidemark.cli.window;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Lays a result out as a row of texts. One thread at a time uses it. */
final class ResultLayout implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The columns before the keys. */
    static final int TIMES = 2;

    private final int width;
    private final TimeText starts;
    private final TimeText ends;

    ResultLayout(int width, ZoneId zone) {
        this.width = width;
        this.starts = new TimeText(zone);
        this.ends = new TimeText(zone);
    }

    String[] rowOf(Result result) {
        String[] row = new String[width];
        row[0] = starts.of(result.start());
        row[1] = ends.of(result.end());
        int column = TIMES;
        for (Cells cells = result.cells(); cells != null; cells = cells.rest()) {
            row[column++] = cells.first();
        }
        return row;
    }

    /** Writes times as {@link Instant} does, but in a zone. Rows in a run share their time. */
    private static final class TimeText implements Serializable {
        private static final long serialVersionUID = 1L;

        private final ZoneId zone;
        private long lastMillis;
        private String lastText = "";

        TimeText(ZoneId zone) {
            this.zone = zone;
        }

        String of(long millis) {
            if (millis != lastMillis || lastText.isEmpty()) {
                Instant instant = Instant.ofEpochMilli(millis);
                ZoneOffset offset = zone.getRules().getOffset(instant);
                String local = instant.plusSeconds(offset.getTotalSeconds()).toString();
                lastText = local.substring(0, local.length() - 1) + offset.getId();
                lastMillis = millis;
            }
            return lastText;
        }
    }
}
