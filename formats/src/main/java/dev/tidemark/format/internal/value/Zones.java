package dev.tidemark.format.internal.value;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the zone after a time of day. */
final class Zones {
    private static final int MAX_OFFSET_SECONDS = 18 * 3600;

    private Zones() {}

    /**
     * Takes an offset, an abbreviation or a region. Returns null, and takes nothing, if none
     * follows.
     *
     * @param american whether CST is known to be Chicago's time, and not China's or Cuba's
     */
    static @Nullable ZoneId take(TimeText in, boolean american) throws BadValue {
        int start = in.position();
        in.takeSpaces();
        int nameStart = in.position();
        String word = in.takeWord();
        ZoneId zone;
        if (in.peek() == '/' || (in.peek() == '[' && word.isEmpty())) {
            in.backTo(nameStart);
            zone = region(in);
        } else if (word.isEmpty()) {
            zone = offset(in, 2);
        } else {
            zone = abbreviated(word, american);
            boolean takesOffset = word.equals("utc") || word.equals("gmt");
            if (takesOffset && (in.peek() == '+' || in.peek() == '-')) {
                zone = offset(in, 1);
            }
        }
        if (zone == null) {
            in.backTo(start);
        } else if (zone instanceof ZoneOffset) {
            takeRemark(in);
        }
        return zone;
    }

    /** The offset decides, whatever name follows it: [Europe/Paris], (CET) or Go's bare CET. */
    private static void takeRemark(TimeText in) {
        int start = in.position();
        boolean spaced = in.takeSpaces();
        boolean found;
        if (in.take('[')) {
            found = !in.takeUntil("]").isEmpty() && in.take(']');
        } else if (in.take('(')) {
            found = !in.takeUntil(")").isEmpty() && in.take(')');
        } else {
            int letters = in.takeWord().length();
            found = spaced && letters >= 3 && letters <= 5;
        }
        if (!found) {
            in.backTo(start);
        }
    }

    private static @Nullable ZoneOffset offset(TimeText in, int leastDigits) {
        int sign = in.take('+') ? 1 : in.take('-') ? -1 : 0;
        int digits = in.digitsAhead();
        if (sign == 0 || (digits != leastDigits && digits != 2 && digits != 4 && digits != 6)) {
            return null;
        }
        int seconds = in.takeNumber(Math.min(digits, 2)) * 3600;
        for (int unit = 60; unit > 0 && (digits > 2 ? in.digitsAhead() > 0 : in.take(':')); ) {
            int amount = in.digitsAhead() >= 2 ? in.takeNumber(2) : 60;
            if (amount >= 60) {
                return null;
            }
            seconds += amount * unit;
            unit /= 60;
        }
        return seconds > MAX_OFFSET_SECONDS ? null : ZoneOffset.ofTotalSeconds(sign * seconds);
    }

    private static @Nullable ZoneId region(TimeText in) throws BadValue {
        boolean bracketed = in.take('[');
        String id = in.takeUntil(" ]");
        try {
            return bracketed && !in.take(']') ? null : ZoneId.of(id);
        } catch (DateTimeException e) {
            throw unknown();
        }
    }

    private static ZoneOffset abbreviated(String name, boolean american) throws BadValue {
        if (name.equals("cst") && !american) {
            throw unknown();
        }
        return ZoneOffset.ofHours(
                switch (name) {
                    case "z", "ut", "utc", "gmt", "wet" -> 0;
                    case "cet", "west" -> 1;
                    case "cest", "eet" -> 2;
                    case "eest" -> 3;
                    case "edt" -> -4;
                    case "est", "cdt" -> -5;
                    case "cst", "mdt" -> -6;
                    case "mst", "pdt" -> -7;
                    case "pst" -> -8;
                    default -> throw unknown();
                });
    }

    private static BadValue unknown() {
        return new BadValue(
                "the name after the time is no zone, or may mean several",
                "Write an offset such as +05:30. Or give --zone, and a --time-format that has the"
                        + " name in single quotes.");
    }
}
