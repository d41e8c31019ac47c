package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesAndNumbersTest {
    private static final String WINDOW = "window @in --tumble 1h --agg sum:v ";

    @TempDir Path directory;

    private Run run(String content, String commandLine) throws IOException {
        Files.writeString(directory.resolve("in"), content.replace(" & ", "\n") + "\n");
        return Run.of(directory, commandLine);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    t;v & 05/04/2024 13:30;1234 | --time t | --date-order dmy | day-first dates
                    t;v & 4/5/24 1:30 PM;1234   | --time t | --date-order MDY | month-first dates
                    t;v & 45387.5625;1234       | --time t | --time-format excel | spreadsheet dates
                    t;v & 20240405133000;1,234  | --time t | --decimal point  | yyyyMMddHHmmss
                    t;v & 1712323800;1234 & 1712323800;? | --time t | --missing ? | taken as empty: 1
                    """)
    void aFlagSettlesWhatWouldStopTheRun(String content, String time, String flag, String summary)
            throws IOException {
        Run open = run(content, WINDOW + time);
        Run settled = run(content, WINDOW + time + " " + flag);

        assertThat(open.status()).isEqualTo(1);
        assertThat(open.err()).contains("in, line ");
        assertThat(settled.rows())
                .containsExactly("2024-04-05T13:00:00Z,2024-04-05T14:00:00Z,1234");
        assertThat(settled.err()).contains(summary);
    }

    @Test
    void anAmbiguityStopsBothCommandsWhateverBecomesOfRejects() throws IOException {
        for (String command : List.of(WINDOW, "profile @in ")) {
            Run run = run("t,v & 03/04/2024,1", command + "--time t --rejects @rejects");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err())
                    .contains("in, line 2, column 't'", "ambiguous", "--date-order dmy")
                    .doesNotContain("--rejects");
        }
    }

    @Test
    void localTimesThatOccurTwiceOrNeverAreCounted() throws IOException {
        Run run =
                run(
                        "t;v & 31.03.2024 02:30;1 & 01.07.2024 02:30;2 & 27.10.2024 02:30;3",
                        WINDOW + "--time t --zone Europe/Berlin");

        assertThat(run.rows())
                .containsExactly(
                        "2024-03-31T03:00:00+02:00,2024-03-31T04:00:00+02:00,1",
                        "2024-07-01T02:00:00+02:00,2024-07-01T03:00:00+02:00,2",
                        "2024-10-27T02:00:00+02:00,2024-10-27T02:00:00+01:00,3");
        assertThat(run.err()).contains("skipped or repeated, read with the offset before: 2");
    }

    @ParameterizedTest
    @CsvSource({"en-US, UTC", "tr-TR, Asia/Kolkata", "de-DE, Europe/Berlin", "ar-EG, America/Adak"})
    void theGuessesAreShownAndTheMachinesLocaleAndZoneChangeNothing(String language, String zone)
            throws IOException {
        String content =
                "DATE;TIME;V & FRI 5 APRIL 2024;1:30 PM;1.234,5 & 05/04/2024;13:40;NIL"
                        + " & 13/04/2024;9:00;1E3";
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Run window = run(content, WINDOW + "--time date+time");
            Run profile = run(content, "profile @in --time date+time");

            assertThat(window.rows())
                    .containsExactly(
                            "2024-04-05T13:00:00Z,2024-04-05T14:00:00Z,1234.5",
                            "2024-04-13T09:00:00Z,2024-04-13T10:00:00Z,1000");
            assertThat(window.err())
                    .contains(
                            "time as day-first dates in UTC (detected), v with a decimal comma"
                                    + " (detected)",
                            "3 records read");
            assertThat(profile.out() + profile.err())
                    .contains("day-first dates in UTC", "2024-04-05T13:30:00Z");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }
}
