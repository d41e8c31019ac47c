package dev.tidemark.format.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text is refused with a reason, or read as the JDK reads it. Each line is one value. */
class ValueFuzzTest {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");
    private static final List<String> FORMATS = Arrays.asList(null, "excel", "s", "ns", "iso");
    private static final List<DateTimeFormatter> REFERENCES =
            List.of(
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME,
                    DateTimeFormatter.RFC_1123_DATE_TIME.withResolverStyle(ResolverStyle.STRICT));

    /** The standards allow less than java.time, which takes "12:0:000" or "12:00:00.". */
    private static final Pattern STANDARD =
            Pattern.compile(
                    "(\\d{4}-\\d\\d-\\d\\dT|(\\w{3}, )?\\d\\d? [A-Za-z]{3} \\d{4} )"
                            + "\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?"
                            + "(Z| GMT| ?[+-]\\d\\d(:?[0-5]\\d)?)");

    private static final long DAY = 86_400_000;

    private static Stream<byte[]> bytes(String... seeds) {
        return Stream.of(seeds).map(seed -> seed.getBytes(UTF_8));
    }

    private static String[] lines(byte[] data) {
        return new String(data, UTF_8).split("\n");
    }

    static Stream<byte[]> times() {
        return bytes(
                "2024-01-31T12:00:00.123+01:00\n2024-11-03 01:30:00\n2024-01-31T12:00Z[UTC]",
                "Wed, 31 Jan 2024 12:00:00 GMT\n3 Jan 2024 12:00 -0800",
                "[10/Oct/2000:13:55:36 -0700]\nWed Jan 31 12:00:00 CET 2024",
                "13/04/2024 1:05 p.m.\n3. 4. 24 12:00 Europe/Paris\nApril 3rd, 2024 at 1 PM",
                "1700000000.5\n1.7e9\n1,700,000,000\n-1",
                "20240131120000\n20240131T120000Z",
                "45365,42");
    }

    @MethodSource
    @FuzzTest
    void times(byte[] data) {
        for (String format : FORMATS) {
            TimeColumn column = timeColumn(format);
            for (String line : lines(data)) {
                Long millis = read(column, line);
                if (millis != null) {
                    assertThat(millis)
                            .isBetween(TimeParser.MIN_MILLIS - DAY, TimeParser.MAX_MILLIS + DAY);
                }
            }
        }
        for (String line : lines(data)) {
            compareWithJavaTime(line);
            IsoTimeParser iso = new IsoTimeParser(new LocalTimes(ZONE));
            long fast = iso.parseUsual(Cell.of(line));
            if (fast != IsoTimeParser.UNUSUAL) {
                // A leading space keeps the same text off the fast path.
                assertThat(read(timeColumn("iso"), " " + line)).as(line).isEqualTo(fast);
            }
        }
    }

    private static void compareWithJavaTime(String text) {
        for (DateTimeFormatter reference : REFERENCES) {
            OffsetDateTime expected;
            try {
                expected = OffsetDateTime.parse(text, reference);
            } catch (DateTimeException otherForm) {
                continue;
            }
            Long millis = read(timeColumn(null), text);
            if (STANDARD.matcher(text).matches()) {
                assertThat(millis).as(text).isEqualTo(expected.toInstant().toEpochMilli());
            }
        }
    }

    private static TimeColumn timeColumn(String format) {
        return new TimeColumn(format, null, new LocalTimes(ZONE), null, new Alone(), Alone.mark());
    }

    private static Long read(TimeColumn column, String text) {
        try {
            return column.read(Cell.of(text));
        } catch (BadValue refusal) {
            assertThat(refusal.remedy()).endsWith(".");
            return null;
        }
    }

    static Stream<byte[]> numbers() {
        return bytes(
                "1.234\n-0.5\n1,234.5\n12,34,567\nNA",
                "1,5\n1.234,5\n1\u00A0234\n1'234,5",
                "+.5e-3\n1e999\n\u221299999999999999999.9");
    }

    @MethodSource
    @FuzzTest
    void numbers(byte[] data) {
        for (Character declared : Arrays.asList(null, '.', ',')) {
            DecimalMark mark = new DecimalMark(declared, new Alone(), List.of(), () -> {});
            NumberColumn column = new NumberColumn(mark, null);
            for (String line : lines(data)) {
                String text = Cell.of(line).stripped();
                try {
                    long packed = column.read(Cell.of(line));
                    if (packed != Decimals.EMPTY) {
                        assertThat(unpack(packed, column)).as(line).isEqualTo(plain(text, mark));
                    }
                } catch (BadValue refusal) {
                    if (declared != null && declared == '.') {
                        assertThat(isShortPlainNumber(text)).as(line).isFalse();
                    }
                }
            }
        }
    }

    private static BigDecimal unpack(long packed, NumberColumn column) {
        return packed == Decimals.WIDE
                ? column.wide()
                : BigDecimal.valueOf(Decimals.unscaled(packed), Decimals.scale(packed));
    }

    private static BigDecimal plain(String text, DecimalMark mark) {
        String pointed = mark.isComma() ? text.replace(".", "").replace(',', '.') : text;
        return new BigDecimal(
                pointed.replaceAll("[, \u00A0\u202F\u2009'\u2019]", "").replace('\u2212', '-'));
    }

    private static boolean isShortPlainNumber(String text) {
        try {
            return Math.abs((long) new BigDecimal(text).scale()) + text.length()
                    < Numerals.MAX_DIGITS;
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
