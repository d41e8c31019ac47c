package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import dev.tidemark.format.internal.value.WrittenTime.Date;
import dev.tidemark.format.internal.value.WrittenTime.Part;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart a date in digits or with an English month, and the time of day and zone after it. No
 * locale plays a part, and a text has one reading but for the order of day and month.
 */
final class TimeGrammar {
    private static final int MAX_LENGTH = 200;
    private static final int NO_SUCH_TIME = -1;
    private static final Month[] MONTHS = Month.values();
    private static final DayOfWeek[] WEEKDAYS = DayOfWeek.values();

    private final TimeText in;
    private @Nullable DateOrder order;
    private @Nullable DayOfWeek weekday;
    private int millisOfDay;
    private @Nullable ZoneId zone;

    /** Whether the time stands before the year, as C and Java print it. */
    private boolean timeTaken;

    /** RFC 1123 starts with a weekday and a comma, and gives CST one meaning. */
    private boolean rfc1123;

    private TimeGrammar(String text) {
        this.in = new TimeText(text);
    }

    /**
     * Returns null if the text has none of the known forms.
     *
     * @throws BadValue if it has one, but its zone is unknown
     */
    static @Nullable WrittenTime parse(String text) throws BadValue {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        return new TimeGrammar(bracketed ? text.substring(1, text.length() - 1) : text).read();
    }

    private @Nullable WrittenTime read() throws BadValue {
        weekday = name(WEEKDAYS);
        if (weekday != null) {
            rfc1123 = in.take(',');
            in.takeSpaces();
        }
        Date date = in.digitsAhead() > 0 ? dateFromNumber() : dateFromMonth();
        if (date == null || (!in.atEnd() && !timeTaken && !(takeJoint() && time()))) {
            return null;
        }
        return in.atEnd() ? new WrittenTime(date, order, weekday, millisOfDay, zone) : null;
    }

    /** Takes a name, or at least its first three letters. */
    private <E extends Enum<E>> @Nullable E name(E[] names) {
        int start = in.position();
        String word = in.takeWord();
        for (int i = 0; word.length() >= 3 && i < names.length; i++) {
            if (names[i].name().regionMatches(true, 0, word, 0, word.length())) {
                in.take('.');
                return names[i];
            }
        }
        in.backTo(start);
        return null;
    }

    private @Nullable Part month() {
        Month month = name(MONTHS);
        return month == null ? null : new Part(month.getValue(), 2);
    }

    private @Nullable Part number() {
        int digits = in.digitsAhead();
        return digits == 0 || digits == 3 || digits > 4 ? null : part(digits);
    }

    private Part part(int digits) {
        return new Part(in.takeNumber(digits), digits);
    }

    private @Nullable Date dateFromNumber() {
        if (in.digitsAhead() == 8) {
            order = DateOrder.YMD;
            return new Date(part(4), part(2), part(2), false);
        }
        Part first = number();
        if (first == null) {
            return null;
        }
        int afterFirst = in.position();
        takeOrdinal();
        takeGap();
        in.take("of ");
        Part month = month();
        if (month != null) {
            order = first.digits() == 4 ? DateOrder.YMD : DateOrder.DMY;
            takeGap();
            Part third = number();
            // In "31 Jan 12:00" the year is missing.
            boolean isHour = third != null && third.digits() < 4 && in.peek() == ':';
            return third == null || isHour ? null : new Date(first, month, third, false);
        }
        in.backTo(afterFirst);
        return dateInDigits(first);
    }

    private @Nullable Date dateInDigits(Part first) {
        char separator = in.peek();
        if ("/.-".indexOf(separator) < 0) {
            return null;
        }
        Part second = takeSeparator(separator) ? number() : null;
        Part third = second != null && takeSeparator(separator) ? number() : null;
        if (second == null || third == null) {
            return null;
        }
        if (separator == '.') {
            in.take('.');
        }
        order = first.digits() == 4 ? DateOrder.YMD : null;
        return new Date(first, second, third, separator == '.');
    }

    private boolean takeSeparator(char separator) {
        boolean found = in.take(separator);
        if (found && separator == '.') {
            in.takeSpaces();
        }
        return found;
    }

    private @Nullable Date dateFromMonth() throws BadValue {
        order = DateOrder.MDY;
        Part month = month();
        if (month == null) {
            return null;
        }
        takeGap();
        Part day = number();
        takeOrdinal();
        takeGap();
        int afterDay = in.position();
        Part year = number();
        if (year != null && year.digits() < 4 && in.peek() == ':') {
            in.backTo(afterDay);
            timeTaken = true;
            year = time() && in.takeSpaces() && in.digitsAhead() == 4 ? part(4) : null;
        }
        return day == null || year == null ? null : new Date(month, day, year, false);
    }

    private void takeOrdinal() {
        if (!in.take("st") && !in.take("nd") && !in.take("rd")) {
            in.take("th");
        }
    }

    /** Takes what may stand beside a month's name. */
    private void takeGap() {
        if ("-/.,".indexOf(in.peek()) >= 0) {
            in.take(in.peek());
        }
        in.takeSpaces();
    }

    /** Takes what stands between the date and the time of day. */
    private boolean takeJoint() {
        if (in.take('t') || in.take(':') || in.take('_')) {
            return true;
        }
        boolean comma = in.take(',');
        boolean space = in.takeSpaces();
        if (space && !in.take("at ")) {
            in.take("- ");
        }
        return comma || space;
    }

    private boolean time() throws BadValue {
        int digits = in.digitsAhead();
        boolean compact = digits == 4 || digits == 6;
        if (!compact && digits != 1 && digits != 2) {
            return false;
        }
        int hour = in.takeNumber(Math.min(digits, 2));
        int minute = nextOfClock(compact);
        int second = minute < 0 ? -1 : nextOfClock(compact);
        int millis = second < 0 ? 0 : fraction();
        int half = halfOfDay();
        if (minute < 0 && half < 0) {
            return false;
        }
        boolean exists = (half < 0 ? hour < 24 : hour >= 1 && hour <= 12) && minute < 60;
        int hourOfDay = half < 0 ? hour : hour % 12 + 12 * half;
        int seconds = (hourOfDay * 60 + Math.max(minute, 0)) * 60 + Math.max(second, 0);
        millisOfDay = exists && second < 60 ? seconds * 1000 + millis : NO_SUCH_TIME;
        zone = Zones.take(in, rfc1123);
        return true;
    }

    /** The minutes or seconds, or -1 if none follow. */
    private int nextOfClock(boolean compact) {
        int start = in.position();
        if (compact ? in.digitsAhead() >= 2 : in.take(':') && in.digitsAhead() == 2) {
            return in.takeNumber(2);
        }
        in.backTo(start);
        return -1;
    }

    private int fraction() {
        int start = in.position();
        int digits = in.take('.') || in.take(',') ? in.digitsAhead() : 0;
        if (digits == 0) {
            in.backTo(start);
            return 0;
        }
        int millis = in.takeNumber(Math.min(digits, 3));
        in.takeNumber(in.digitsAhead());
        return millis * (digits == 1 ? 100 : digits == 2 ? 10 : 1);
    }

    /** 0 for AM, 1 for PM, or -1 if neither follows. */
    private int halfOfDay() {
        int start = in.position();
        in.takeSpaces();
        int half = in.take('a') ? 0 : in.take('p') ? 1 : -1;
        if (half >= 0 && (in.take(".m.") || in.takeWord().equals("m"))) {
            return half;
        }
        in.backTo(start);
        return -1;
    }
}
