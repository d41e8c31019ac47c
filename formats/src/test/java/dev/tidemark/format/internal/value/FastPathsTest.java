package dev.tidemark.format.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.format.internal.value.EpochTimeParser.Evidence;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the parsers that work on bytes equal to java.time, BigDecimal and String. */
class FastPathsTest {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    private record Time(String text, long millis) {}

    private static Time randomTime(Random random) {
        long seconds =
                random.nextBoolean()
                        ? random.nextLong(-62_000_000_000L, 253_000_000_000L)
                        : 1_730_610_000L + random.nextInt(100);
        int digits = random.nextInt(10);
        int step = (int) Math.pow(10, 9 - digits);
        LocalDateTime local =
                LocalDateTime.ofEpochSecond(
                        seconds, random.nextInt(1_000_000_000) / step * step, ZoneOffset.UTC);
        String zoneLetters = List.of("", "X", "XX", "XXX", "xxx").get(random.nextInt(5));
        ZoneId zone =
                zoneLetters.isEmpty()
                        ? ZONE
                        : ZoneOffset.ofTotalSeconds(900 * random.nextInt(-56, 57));
        String pattern =
                "uuuu-MM-dd"
                        + (random.nextBoolean() ? "'T'" : " ")
                        + "HH:mm:ss"
                        + (digits == 0 ? "" : "." + "S".repeat(digits));
        String text =
                local.format(DateTimeFormatter.ofPattern(pattern))
                        + local.atZone(zone).format(DateTimeFormatter.ofPattern(zoneLetters));
        Instant instant = local.atZone(zone).toInstant();
        return new Time(text, instant.toEpochMilli());
    }

    @Test
    void usualIsoTimesTakeTheFastPathAndEqualJavaTime() throws BadValue {
        Random random = new Random(1);
        IsoTimeParser parser = new IsoTimeParser(new LocalTimes(ZONE));
        for (int i = 0; i < 20_000; i++) {
            Time time = randomTime(random);
            assertThat(parser.parseUsual(Cell.of(time.text))).as(time.text).isEqualTo(time.millis);
            assertThat(parser.parseAny(time.text)).as(time.text).isEqualTo(time.millis);
        }
    }

    @Test
    void theFastPathAcceptsNoDamagedTimeThatTheGrammarReadsOtherwise() throws BadValue {
        Random random = new Random(2);
        IsoTimeParser parser = new IsoTimeParser(new LocalTimes(ZONE));
        String characters = "0123456789-+:.TZ /x";
        int accepted = 0;
        for (int i = 0; i < 50_000; i++) {
            StringBuilder text = new StringBuilder(randomTime(random).text);
            int at = random.nextInt(text.length());
            String piece = String.valueOf(characters.charAt(random.nextInt(characters.length())));
            text.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : piece);

            long fast = parser.parseUsual(Cell.of(text.toString()));
            if (fast != IsoTimeParser.UNUSUAL) {
                assertThat(fast).as("%s", text).isEqualTo(parser.parseAny(text.toString()));
                accepted++;
            }
        }
        assertThat(accepted).isBetween(5000, 45_000);
    }

    @Test
    void epochTimesAreFlooredAsInDecimalArithmetic() throws BadValue {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            EpochUnit unit = EpochUnit.values()[random.nextInt(4)];
            BigDecimal millis = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 6);
            String text =
                    millis.scaleByPowerOfTen(-unit.exponent).stripTrailingZeros().toPlainString();

            assertThat(
                            new EpochTimeParser(unit, Evidence.DECLARED, Alone.mark())
                                    .parse(Cell.of(text)))
                    .as("%s %s", text, unit)
                    .isEqualTo(millis.setScale(0, RoundingMode.FLOOR).longValueExact());
        }
    }

    @Test
    void theCacheGivesEachCellItsOwnTextThroughGrowthAndRenewal() throws BadValue {
        Random random = new Random(4);
        TextCache cache = new TextCache();
        for (int i = 0; i < 400_000; i++) {
            String text =
                    "é".repeat(random.nextInt(random.nextInt(8) == 0 ? 40 : 9))
                            + random.nextInt(random.nextBoolean() ? 10 : 100_000)
                            + "\0".repeat(random.nextInt(2));
            byte[] line = Cell.of("," + text + "," + random.nextLong()).bytes;
            Cell cell = new Cell().set(line, 1, 1 + Cell.of(text).to);

            assertThat(cache.text(cell)).isEqualTo(text);
        }
    }

    @Test
    void equalCellsShareOneString() throws BadValue {
        TextCache cache = new TextCache();
        for (String text : List.of("short", "a key that is longer than two words")) {
            assertThat(cache.text(Cell.of(text))).isSameAs(cache.text(Cell.of(text)));
        }
    }
}
