package dev.tidemark.format.internal.value;

import dev.tidemark.format.DateOrder;
import dev.tidemark.format.internal.value.Context.Question;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads calendar dates, and settles the order of day and month when a date first needs it. */
final class WrittenTimeParser implements TimeParser {
    private final LocalTimes localTimes;
    private final Context context;
    private final boolean declared;
    private final @Nullable DateOrder suggestion;
    private @Nullable DateOrder order;
    private boolean yearLast;
    private @Nullable Boolean lastChangesFirst;

    /**
     * @param order null to find it out
     * @param declared whether the user has given that order
     * @param suggestion what an earlier file had, which holds if nothing else tells
     */
    WrittenTimeParser(
            LocalTimes localTimes,
            Context context,
            @Nullable DateOrder order,
            boolean declared,
            @Nullable DateOrder suggestion) {
        this.localTimes = localTimes;
        this.context = context;
        this.order = order;
        this.declared = declared;
        this.suggestion = suggestion;
    }

    @Override
    public long parse(Cell cell) throws BadValue {
        WrittenTime time = TimeGrammar.parse(cell.stripped());
        if (time == null) {
            throw new BadValue(
                    "not a date of a known form",
                    "Write all times of a file in one format, or give a pattern with"
                            + " --time-format.");
        }
        DateOrder own = time.order();
        return time.toMillis(own != null ? own : orderFor(time), localTimes);
    }

    private DateOrder orderFor(WrittenTime time) throws BadValue {
        LocalDate dayFirst = time.dateIn(DateOrder.DMY);
        LocalDate monthFirst = time.dateIn(DateOrder.MDY);
        DateOrder known = order;
        if (known != null) {
            if (time.dateIn(known) == null && (dayFirst != null || monthFirst != null)) {
                throw contradiction(known, dayFirst != null ? DateOrder.DMY : DateOrder.MDY);
            }
            return known;
        }
        boolean fitsYearFirst = time.dateIn(DateOrder.YMD) != null;
        if (dayFirst == null && monthFirst == null) {
            throw fitsYearFirst ? ambiguity(time) : time.noSuchTime();
        }
        if (fitsYearFirst
                && suggestion == null
                && (!time.date().dotted() || lastChangesFirst(time.date()))
                && !yearIsLast()) {
            throw ambiguity(time);
        }
        if (dayFirst != null && dayFirst.equals(monthFirst)) {
            return DateOrder.DMY;
        }
        known = dayFirst == null ? DateOrder.MDY : monthFirst == null ? DateOrder.DMY : ask(time);
        order = known;
        return known;
    }

    private DateOrder ask(WrittenTime time) throws BadValue {
        DateOrder found =
                context.search(
                        Question.DAY_OR_MONTH_FIRST,
                        DateOrder.class,
                        WrittenTimeParser::orderShownBy);
        if (found != null) {
            return found;
        }
        // No country writes the month first between points.
        if (time.date().dotted()) {
            return DateOrder.DMY;
        }
        if (suggestion != null) {
            return suggestion;
        }
        throw ambiguity(time);
    }

    private static @Nullable DateOrder orderShownBy(Cell cell) {
        WrittenTime time = inDigits(cell);
        if (time == null) {
            return null;
        }
        boolean dayFirst = time.dateIn(DateOrder.DMY) != null;
        boolean monthFirst = time.dateIn(DateOrder.MDY) != null;
        return dayFirst == monthFirst ? null : dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    /** A time whose order is open, or null. */
    private static @Nullable WrittenTime inDigits(Cell cell) {
        try {
            WrittenTime time = TimeGrammar.parse(cell.stripped());
            return time != null && time.order() == null ? time : null;
        } catch (BadValue unknownZone) {
            return null;
        }
    }

    /** Points speak for a day that comes first, unless 24.01.15 is followed by 24.01.16. */
    private boolean lastChangesFirst(WrittenTime.Date date) {
        if (lastChangesFirst == null) {
            lastChangesFirst = false;
            for (String text : context.following()) {
                WrittenTime next = inDigits(Cell.of(text));
                if (next != null && !next.date().equals(date)) {
                    lastChangesFirst =
                            next.date().first().equals(date.first())
                                    && next.date().second().equals(date.second());
                    break;
                }
            }
        }
        return lastChangesFirst;
    }

    private boolean yearIsLast() {
        yearLast =
                yearLast
                        || context.search(Question.YEAR_LAST, Boolean.class, new YearLast())
                                != null;
        return yearLast;
    }

    /** Tells 31/01/24 from 24/01/31: days change from one record to the next, while years stay. */
    private static final class YearLast implements Function<Cell, @Nullable Boolean> {
        private WrittenTime.@Nullable Date previous;

        @Override
        public @Nullable Boolean apply(Cell cell) {
            WrittenTime time = inDigits(cell);
            if (time == null) {
                return null;
            }
            WrittenTime.Date date = time.date();
            WrittenTime.Date before = previous;
            previous = date;
            boolean onlyLast =
                    time.dateIn(DateOrder.YMD) == null
                            && (time.dateIn(DateOrder.DMY) != null
                                    || time.dateIn(DateOrder.MDY) != null);
            boolean lastStays =
                    before != null
                            && before.third().equals(date.third())
                            && !before.first().equals(date.first())
                            && !mayTurnTheYear(before, date);
            return (onlyLast || lastStays) ? Boolean.TRUE : null;
        }

        /** As from 23/12/01 to 24/01/01 in monthly figures, or back. */
        private static boolean mayTurnTheYear(WrittenTime.Date before, WrittenTime.Date date) {
            int years = date.first().value() - before.first().value();
            int months = date.second().value() - before.second().value();
            return Math.abs(years) == 1 && years * months < 0;
        }
    }

    private static BadValue ambiguity(WrittenTime time) {
        StringBuilder choices = new StringBuilder();
        for (DateOrder reading : DateOrder.values()) {
            LocalDate date = time.dateIn(reading);
            if (date != null) {
                choices.append(choices.isEmpty() ? "Add " : ", or ");
                choices.append(flag(reading)).append(" to read it as ").append(date);
            }
        }
        return BadValue.ofColumn(
                "the order of day, month and year is ambiguous, and no other date settles it",
                choices + ".");
    }

    private BadValue contradiction(DateOrder known, DateOrder apparent) {
        return new BadValue(
                "this date has the "
                        + firstPart(apparent)
                        + " first, but "
                        + (declared ? "dates are to be read" : "other dates were read")
                        + " with the "
                        + firstPart(known)
                        + " first",
                "Correct the value. If all dates are like this one, give " + flag(apparent) + ".");
    }

    private static String firstPart(DateOrder order) {
        return switch (order) {
            case DMY -> "day";
            case MDY -> "month";
            case YMD -> "year";
        };
    }

    private static String flag(DateOrder order) {
        return "--date-order " + order.name().toLowerCase(Locale.ROOT);
    }

    /** What has been found out so far. */
    TimeGuess guess() {
        if (declared || order == null) {
            return TimeGuess.CALENDAR;
        }
        return order == DateOrder.DMY ? TimeGuess.DAY_FIRST : TimeGuess.MONTH_FIRST;
    }

    @Override
    public String describe() {
        return order == null ? "calendar dates" : firstPart(order) + "-first dates";
    }
}
