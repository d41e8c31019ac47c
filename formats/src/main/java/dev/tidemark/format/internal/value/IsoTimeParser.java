package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;

/**
 * Reads ISO 8601 times, with a {@code T} or a space. The usual form is read straight from the
 * bytes; every other, and every error, is left to the {@link TimeGrammar}.
 */
final class IsoTimeParser implements TimeParser {
    static final long UNUSUAL = Long.MIN_VALUE;

    private static final int DATE_LENGTH = "2024-01-31".length();
    private static final int MINUTE_LENGTH = "2024-01-31T12:00".length();
    private static final int SECOND_LENGTH = "2024-01-31T12:00:00".length();
    private static final int NOT_AN_OFFSET = Integer.MIN_VALUE;

    private final LocalTimes localTimes;

    // Neighbouring records mostly share their minute, which is exactly two words long.
    private long minuteLow;
    private long minuteHigh;
    private long minuteSeconds = UNUSUAL;

    IsoTimeParser(LocalTimes localTimes) {
        this.localTimes = localTimes;
    }

    @Override
    public long parse(Cell cell) throws BadValue {
        long millis = parseUsual(cell);
        return millis != UNUSUAL ? millis : parseAny(cell.stripped());
    }

    @Override
    public String describe() {
        return "ISO 8601";
    }

    long parseUsual(Cell cell) {
        byte[] bytes = cell.bytes;
        int from = cell.from;
        int to = cell.to;
        if (to - from < SECOND_LENGTH) {
            return UNUSUAL;
        }
        long low = Bytes.word(bytes, from);
        long high = Bytes.word(bytes, from + Long.BYTES);
        if (low != minuteLow || high != minuteHigh) {
            minuteLow = low;
            minuteHigh = high;
            minuteSeconds = parseMinute(bytes, from);
        }
        int second = twoDigits(bytes, from + MINUTE_LENGTH + 1, 59);
        if (minuteSeconds == UNUSUAL || bytes[from + MINUTE_LENGTH] != ':' || second < 0) {
            return UNUSUAL;
        }
        int index = from + SECOND_LENGTH;
        int millis = 0;
        if (index < to && bytes[index] == '.') {
            int first = ++index;
            for (; index < to && isDigit(bytes[index]); index++) {
                if (index - first < 3) {
                    millis = millis * 10 + (bytes[index] - '0');
                }
            }
            int digits = index - first;
            if (digits == 0 || digits > 9) {
                return UNUSUAL;
            }
            millis *= digits == 1 ? 100 : digits == 2 ? 10 : 1;
        }
        long seconds = minuteSeconds + second;
        int offset = index == to ? localTimes.offsetSeconds(seconds) : offset(bytes, index, to);
        return offset == NOT_AN_OFFSET ? UNUSUAL : (seconds - offset) * 1000 + millis;
    }

    private static long parseMinute(byte[] bytes, int from) {
        int century = twoDigits(bytes, from, 99);
        int year = twoDigits(bytes, from + 2, 99);
        int month = twoDigits(bytes, from + 5, 12);
        int day = twoDigits(bytes, from + 8, 31);
        int hour = twoDigits(bytes, from + 11, 23);
        int minute = twoDigits(bytes, from + 14, 59);
        if ((century | year | month | day | hour | minute) < 0
                || bytes[from + 4] != '-'
                || bytes[from + 7] != '-'
                || (bytes[from + DATE_LENGTH] != 'T' && bytes[from + DATE_LENGTH] != ' ')
                || bytes[from + 13] != ':') {
            return UNUSUAL;
        }
        try {
            long days = LocalDate.of(century * 100 + year, month, day).toEpochDay();
            return ((days * 24 + hour) * 60 + minute) * 60;
        } catch (DateTimeException e) {
            return UNUSUAL;
        }
    }

    /** Reads {@code Z}, {@code +01}, {@code +0100} or {@code +01:00} as seconds. */
    private static int offset(byte[] bytes, int from, int to) {
        byte sign = bytes[from];
        int length = to - from;
        if (sign == 'Z' && length == 1) {
            return 0;
        }
        boolean hasMinutes = length == 5 || (length == 6 && bytes[from + 3] == ':');
        if ((sign != '+' && sign != '-') || (length != 3 && !hasMinutes)) {
            return NOT_AN_OFFSET;
        }
        int hours = twoDigits(bytes, from + 1, 17);
        int minutes = hasMinutes ? twoDigits(bytes, to - 2, 59) : 0;
        if (hours < 0 || minutes < 0) {
            return NOT_AN_OFFSET;
        }
        return (hours * 60 + minutes) * (sign == '-' ? -60 : 60);
    }

    /** The value of two digits, or -1 if they are none or exceed the maximum. */
    private static int twoDigits(byte[] bytes, int index, int max) {
        int value = (bytes[index] - '0') * 10 + (bytes[index + 1] - '0');
        return isDigit(bytes[index]) && isDigit(bytes[index + 1]) && value <= max ? value : -1;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    /** Whether a text starts like 2024-01-31. One digit for the day may be a line cut short. */
    static boolean startsWithDate(String text) {
        return text.length() >= DATE_LENGTH
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(DATE_LENGTH - 1));
    }

    long parseAny(String text) throws BadValue {
        WrittenTime time = startsWithDate(text) ? TimeGrammar.parse(text) : null;
        if (time == null || time.order() != DateOrder.YMD) {
            throw new BadValue(
                    "not an ISO 8601 time",
                    "Write it like 2024-01-31T12:00:00Z, or give a pattern with --time-format.");
        }
        return time.toMillis(DateOrder.YMD, localTimes);
    }
}
