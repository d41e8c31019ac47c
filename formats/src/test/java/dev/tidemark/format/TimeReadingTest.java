package dev.tidemark.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeReadingTest {
    @TempDir Path directory;

    /** The values are separated by " & ". */
    private RowSource.Builder times(String values) throws Exception {
        return Sources.of(directory, "in.csv", "t;k\n" + values.replace(" & ", ";\n") + ";\n");
    }

    private static Instant last(RowSource.Builder source) throws Exception {
        List<Row> rows = Sources.readAll(source);
        return Instant.ofEpochMilli(rows.get(rows.size() - 1).timestamp());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1000                              | 1970-01-01T00:00:01Z",
                "99999999                          | 1970-01-02T03:46:39.999Z",
                "1000 & 200000000                  | 1970-01-03T07:33:20Z",
                "1000 & 900000000 & 1700000000     | 1970-01-20T16:13:20Z",
                "-1500                             | 1969-12-31T23:59:58.500Z",
                "100000000                         | 1973-03-03T09:46:40Z",
                "1700000000                        | 2023-11-14T22:13:20Z",
                "0 & 1700000000                    | 2023-11-14T22:13:20Z",
                "1700000000 & 1700000000.1239      | 2023-11-14T22:13:20.123Z",
                "1.7e9                             | 2023-11-14T22:13:20Z",
                "1700000000123                     | 2023-11-14T22:13:20.123Z",
                "1700000000123.0                   | 2023-11-14T22:13:20.123Z",
                "1700000000123999                  | 2023-11-14T22:13:20.123Z",
                "1700000000123999999               | 2023-11-14T22:13:20.123Z",
                "1.5                               | 1970-01-01T00:00:01.500Z",
                "1 & 1.5 & 2                       | 1970-01-01T00:00:02Z",
                "-0.0001                           | 1969-12-31T23:59:59.999Z",
                "20240131 & 20240229               | 2024-02-29T00:00:00Z",
                "20240131120000                    | 2024-01-31T12:00:00Z",
                "20240131 & 20240199               | 1970-01-01T05:37:20.199Z",
                "21010101                          | 1970-01-01T05:50:10.101Z",
                "2024-01-31                        | 2024-01-31T00:00:00Z",
                "2024-01-31 12:00                  | 2024-01-31T12:00:00Z",
                "2024-01-31T12:00+01               | 2024-01-31T11:00:00Z",
                "2024-01-31t12:00:01z              | 2024-01-31T12:00:01Z",
                "2024-01-31 12:00:01,5             | 2024-01-31T12:00:01.500Z",
                "2024-01-31 12:00:01 UTC           | 2024-01-31T12:00:01Z",
                "2024-01-31 12:00:01 -0130         | 2024-01-31T13:30:01Z",
                "2024-01-31T12:00:01.9999+01:00    | 2024-01-31T11:00:01.999Z",
                "2024-01-31T12:00:01+01:00[Europe/Paris] | 2024-01-31T11:00:01Z"
            })
    void theFormatIsDetected(String values, Instant expected) throws Exception {
        assertThat(last(times(values))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    1700000000,5                       | 2023-11-14T22:13:20.500Z
                    1,700,000,000                      | 2023-11-14T22:13:20Z
                    0,125 & 1,250                      | 1970-01-01T00:00:01.250Z
                    45365.42 & 80000.5                 | 1970-01-01T22:13:20.500Z
                    45365 & 65365                      | 1970-01-01T00:01:05.365Z
                    2024-01-31 9:05                    | 2024-01-31T09:05:00Z
                    2024-01-31 1:05:09 pm              | 2024-01-31T13:05:09Z
                    2024-01-31 12:00:00.1234567891     | 2024-01-31T12:00:00.123Z
                    2024-01-31 12:00:00 +0100 CET      | 2024-01-31T11:00:00Z
                    2024-01-31 12:00 UTC+5:30          | 2024-01-31T06:30:00Z
                    2024-07-31 12:00 Europe/Paris      | 2024-07-31T10:00:00Z
                    20240131T120000Z                   | 2024-01-31T12:00:00Z
                    2024/1/31 12:00                    | 2024-01-31T12:00:00Z
                    2024.01.31                         | 2024-01-31T00:00:00Z
                    31/01/2024                         | 2024-01-31T00:00:00Z
                    31-01-2024 12:00:01                | 2024-01-31T12:00:01Z
                    1/31/2024 12:05 AM                 | 2024-01-31T00:05:00Z
                    1/31/2024, 12:05:09\u202FPM        | 2024-01-31T12:05:09Z
                    1/31/24 1:05 p.m.                  | 2024-01-31T13:05:00Z
                    31/12/69                           | 1969-12-31T00:00:00Z
                    30/01/24 & 31/01/24                | 2024-01-31T00:00:00Z
                    13/04/2024 & 03/04/2024            | 2024-04-03T00:00:00Z
                    04/13/2024 & 03/04/2024            | 2024-03-04T00:00:00Z
                    01/01/2024 & 02/02/2024            | 2024-02-02T00:00:00Z
                    03.04.2024 12:00                   | 2024-04-03T12:00:00Z
                    3. 4. 24                           | 2024-04-03T00:00:00Z
                    3 Apr 2024                         | 2024-04-03T00:00:00Z
                    03-APR-24 7 PM                     | 2024-04-03T19:00:00Z
                    3rd of April, 2024                 | 2024-04-03T00:00:00Z
                    03APR2024:12:00:00                 | 2024-04-03T12:00:00Z
                    2024-Apr-03 12:00                  | 2024-04-03T12:00:00Z
                    April 3, 2024 at 1:05 PM           | 2024-04-03T13:05:00Z
                    Sept. 3rd 2024                     | 2024-09-03T00:00:00Z
                    Friday, April 5, 2024 1:05 PM EDT  | 2024-04-05T17:05:00Z
                    Wed, 31 Jan 2024 12:00:00 GMT      | 2024-01-31T12:00:00Z
                    Wed, 31 Jan 2024 12:00:00 CST      | 2024-01-31T18:00:00Z
                    Wed, 3 Jan 2024 12:00 -0800 (PST)  | 2024-01-03T20:00:00Z
                    10/Oct/2000:13:55:36 -0700         | 2000-10-10T20:55:36Z
                    [10/Oct/2000:13:55:36 +0000]       | 2000-10-10T13:55:36Z
                    Wed Jan  3 12:00:00 2024           | 2024-01-03T12:00:00Z
                    Wed Jan 31 12:00:00 CET 2024       | 2024-01-31T11:00:00Z
                    Wed Jan 31 2024 12:00:00 GMT+0100 (Central European Time) | 2024-01-31T11:00:00Z
                    """)
    void timesAreReadAsPeopleAndProgramsWriteThem(String values, Instant expected)
            throws Exception {
        assertThat(last(times(values))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "DMY, 03/04/2024, 2024-04-03T00:00:00Z",
        "MDY, 03/04/2024, 2024-03-04T00:00:00Z",
        "MDY, 03.04.24,   2024-03-04T00:00:00Z",
        "YMD, 24/04/03,   2024-04-03T00:00:00Z",
        "DMY, 2024/04/03, 2024-04-03T00:00:00Z",
        "MDY, 3 Apr 2024, 2024-04-03T00:00:00Z"
    })
    void aDeclaredOrderHoldsForDatesThatShowNone(DateOrder order, String value, Instant expected)
            throws Exception {
        assertThat(last(times(value).dateOrder(order))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    d+c | d,c\\n31/01/2024,1:05 PM                 | 2024-01-31T13:05:00Z
                    D+C | c,d\\n130501,20240131                    | 2024-01-31T13:05:01Z
                    d+c | d,c\\n2024-01-31, 13:05:01+01            | 2024-01-31T12:05:01Z
                    d+c | d,d+c,c\\n2020-01-01,2024-01-31,13:05    | 2024-01-31T00:00:00Z
                    d+c | {"d":"2024-01-31","c":"13:05"}           | 2024-01-31T13:05:00Z
                    d+c | {"d":"2020-01-01","c":"13:05","d+c":1000} | 1970-01-01T00:00:01Z
                    a.d+a.c | {"a":{"d":"31 Jan 2024","c":"1 pm"}} | 2024-01-31T13:00:00Z
                    2+1 | 13:05,2024-01-31                         | 2024-01-31T13:05:00Z
                    """)
    void dateAndTimeMayBeInTwoColumnsUnlessOneHasThatName(
            String columns, String content, Instant expected) throws Exception {
        RowSource.Builder source = Sources.of(directory, "in", content.replace("\\n", "\n"));

        assertThat(last(source.time(columns).header(!columns.equals("2+1")))).isEqualTo(expected);
    }

    @Test
    void twoColumnsNeedBothValuesAndServeOnlyAsTheTime() throws Exception {
        RowSource.Builder source = Sources.of(directory, "in", "d,c\n2024-01-31,\n").time("d+c");

        assertThatThrownBy(() -> last(source)).hasMessageContaining("the time of day is missing");
        assertThatThrownBy(() -> last(source.time("d").texts("d+c").emitRejects(true)))
                .hasMessageContaining("there is no column 'd+c'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "excel                  | 45365                       | 2024-03-14T00:00:00Z",
                "excel                  | 45365,42                    | 2024-03-14T10:04:48Z",
                "excel                  | 45365.45833                 | 2024-03-14T11:00:00Z",
                "excel                  | 45365.416666666664          | 2024-03-14T10:00:00Z",
                "excel                  | 45365.500001423614          | 2024-03-14T12:00:00.123Z",
                "s                      | 90                          | 1970-01-01T00:01:30Z",
                "ms                     | 1700000000                  | 1970-01-20T16:13:20Z",
                "ms                     | 20240131                    | 1970-01-01T05:37:20.131Z",
                "us                     | -1                          | 1969-12-31T23:59:59.999Z",
                "ns                     | 2999999                     | 1970-01-01T00:00:00.002Z",
                "iso                    | 2024-01-31T12:00:00Z        | 2024-01-31T12:00:00Z",
                "dd/MM/yyyy             | 03/04/2024                  | 2024-04-03T00:00:00Z",
                "yyyy-MM-dd HH          | 2024-04-03 07               | 2024-04-03T07:00:00Z",
                "MMM d, uuuu h:mm a     | apr 3, 2024 1:05 PM         | 2024-04-03T13:05:00Z",
                "dd/MMM/yyyy:HH:mm:ss Z | 10/Oct/2000:13:55:36 -0700  | 2000-10-10T20:55:36Z"
            })
    void aDeclaredFormatIsUsed(String format, String value, Instant expected) throws Exception {
        assertThat(last(times(value).timeFormat(format))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1700000000 & 1700000000000 | looks like milliseconds",
                "1700000000000 & 1700000000 | looks like seconds",
                "-1 & 1700000000            | looks like seconds",
                "1700000000 & 2024-01-31    | not a number of seconds",
                "2024-01-31 & 1700000000    | not an ISO 8601 time",
                "20240131 & 2024013         | not a time of the form yyyyMMdd",
                "2024-02-30T00:00:00Z       | no such date",
                "03/04/2024                 | --date-order dmy to read it as 2024-04-03",
                "1e30                       | not between the years",
                "1e999999999                | more than 1000 digits",
                "45365.42 & 45366           | --time-format excel",
                "45365 & 45365,5            | --time-format excel",
                "03/04/24                   | --date-order ymd to read it as 2003-04-24",
                "31/01/24                   | --date-order dmy to read it as 2024-01-31",
                "24/01/30 & 24/01/31        | --date-order ymd to read it as 2024-01-30",
                "13/04/2024 & 04/13/2024    | has the month first, but other dates were read",
                "31/02/2024                 | no such date",
                "13/13/2024                 | no such date",
                "31 Jan 2024 13:00 PM       | no such date or time",
                "31 Jan 2024 0:30 AM        | no such date or time",
                "2024-01-31 24:00           | no such date or time",
                "Mon, 31 Jan 2024 12:00 GMT | that day of the week",
                "2024-01-31 12:00 IST       | may mean several",
                "2024-01-31 12:00 CST       | may mean several",
                "2024-01-31 & 2024-01-3     | not an ISO 8601 time",
                "2024-01-31T12:0            | not an ISO 8601 time",
                "2024-01-31T12:00:00+0      | not an ISO 8601 time",
                "2024-01-31T12:00+19:00     | not an ISO 8601 time",
                "31 Jan 2024 & 1700000000   | not a date of a known form",
                "Jan 31 12:00:00            | whole date",
                "31 Jan 12:00:00            | whole date",
                "12:00:00                   | DATE+TIME"
            })
    void aTimeThatDoesNotFitIsRefusedRatherThanMisread(String values, String message) {
        assertThatThrownBy(() -> last(times(values))).hasMessageContaining(message);
    }

    @Test
    void aFractionBeyondTheSampleIsRefusedRatherThanMixedWithMilliseconds() {
        assertThatThrownBy(() -> last(times("1 & ".repeat(2000) + "1.5")))
                .hasMessageContainingAll("line 2002", "--time-format s");
    }

    @Test
    void aPatternIsStrict() {
        assertThatThrownBy(() -> last(times("31/02/2024").timeFormat("dd/MM/yyyy")))
                .hasMessageContaining("Write it like 31/01/2024");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seconds", "", "HH:mm", "YYYY-MM-dd", "yyyy-mm-dd", "yyyy-MM-dd hh:mm"})
    void aPatternThatFixesNoTimeIsRefusedAtOnce(String format) {
        assertThatThrownBy(() -> RowSource.from("-").timeFormat(format))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("is not a time format");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-07-01 12:00:00,  2024-07-01T10:00:00Z",
        "2024-07-01,           2024-06-30T22:00:00Z",
        "2024-07-01T12:00:00Z, 2024-07-01T12:00:00Z",
        "2024-03-31 02:30:00,  2024-03-31T01:30:00Z",
        "2024-10-27 02:30:00,  2024-10-27T00:30:00Z",
        "31.03.2024 02:30,     2024-03-31T01:30:00Z",
        "27 Oct 2024 2:30 AM,  2024-10-27T00:30:00Z"
    })
    void aLocalTimeIsInTheGivenZoneWithTheOffsetBeforeAChange(String value, Instant expected)
            throws Exception {
        assertThat(last(times(value).zone(ZoneId.of("Europe/Berlin")))).isEqualTo(expected);
    }

    @Test
    void theFilesOfADirectoryShareAUnitWhereItFits() throws Exception {
        Files.writeString(directory.resolve("1.csv"), "t\n5000\n");
        Files.writeString(directory.resolve("2.csv"), "t\n200000000\n");
        Files.writeString(directory.resolve("3.csv"), "t\n1970-01-01T00:00:07Z\n");

        assertThat(Sources.readAll(RowSource.from(directory.toString()).time("t")))
                .extracting(Row::timestamp)
                .containsExactly(5000L, 200_000_000L, 7000L);
    }
}
