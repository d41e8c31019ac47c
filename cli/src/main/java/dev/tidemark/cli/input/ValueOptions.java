package dev.tidemark.cli.input;

import dev.tidemark.cli.console.Text;
import dev.tidemark.format.DateOrder;
import dev.tidemark.format.RowSource;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how times and numbers are written. */
final class ValueOptions {
    private enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--time-format",
            paramLabel = "F",
            order = 30,
            description =
                    "s, ms, us, ns, iso, excel (a spreadsheet's days), or a pattern such as"
                            + " 'dd/MM/yyyy HH:mm'. Default: detected.")
    @Nullable String timeFormat;

    @Option(
            names = "--date-order",
            paramLabel = "O",
            order = 30,
            description = "dmy, mdy or ymd, for dates such as 03/04/2024. Default: detected.")
    @Nullable String dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 31,
            description = "point (1,234.5) or comma (1.234,5). Default: detected.")
    @Nullable String decimal;

    @Option(
            names = "--missing",
            paramLabel = "LIST",
            order = 31,
            description =
                    "The words for a number that is not there, such as NA,-999. Default: NA, null,"
                            + " NaN, - and the like.")
    @Nullable String missing;

    void describeTo(BiConsumer<String, @Nullable Object> settings) {
        settings.accept("--time-format", timeFormat);
        settings.accept(
                "--date-order", dateOrder == null ? null : dateOrder.toLowerCase(Locale.ROOT));
        settings.accept("--decimal", decimal == null ? null : decimalMark(decimal));
        settings.accept("--missing", missing);
    }

    void applyTo(RowSource.Builder builder) {
        if (timeFormat != null) {
            builder.timeFormat(timeFormat);
        }
        if (dateOrder != null) {
            builder.dateOrder(Text.choice("--date-order", dateOrder, DateOrder.values()));
        }
        if (decimal != null) {
            builder.decimalMark(decimalMark(decimal));
        }
        if (missing != null) {
            builder.missing(missing.split(",", -1));
        }
    }

    private static char decimalMark(String text) {
        if (text.equals(".") || text.equals(",")) {
            return text.charAt(0);
        }
        return Text.choice("--decimal", text, Mark.values()) == Mark.POINT ? '.' : ',';
    }
}
