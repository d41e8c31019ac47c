package dev.tidemark.format.internal.scan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell looks like, for telling records from titles, headers and totals. */
final class Looks {
    private static final int DIGITS_OF_A_DATE = 6;
    private static final List<String> WORDS_FOR_TOTAL =
            List.of(
                    ("total,totals,grand total,sum,summe,gesamt,gesamtsumme,gesamtergebnis,totaal,"
                                    + "eindtotaal,totale,totalt,total général,total general,somme,"
                                    + "suma,summa,soma,razem,celkem,toplam,yhteensä,итого,всего,"
                                    + "合计,总计,合計,総計,합계")
                            .split(","));

    private static final Set<String> WORDS_FOR_NOTHING =
            Set.of("", "-", "--", "\u2013", "na", "n/a", "#n/a", "nan", "nat", "null", "none");

    private Looks() {}

    /** A class apart, so that most runs compile no pattern. */
    private static final class Shapes {
        /** Such as "12 items", "EUR 1.200,50" or the hours and minutes of "37:30". */
        static final Pattern AMOUNT =
                Pattern.compile(
                        "[A-Z]{3}\\h?[-+]?\\d[\\d.,'\\h]*+"
                                + "|[-+]?\\d[\\d.,'\\h]*+\\p{L}[\\p{L}./]*+"
                                + "|\\d++(:\\d\\d){1,2}");

        static final Pattern DECIMAL_COMMA_OR_DOTTED_DATE =
                Pattern.compile("-?[\\d.]++,\\d++|\\d\\d?\\.\\d\\d?\\.(\\d\\d){1,2}( .*)?");
    }

    static boolean hasDecimalCommaOrDottedDate(List<String> cells) {
        for (String cell : cells) {
            if (Shapes.DECIMAL_COMMA_OR_DOTTED_DATE.matcher(cell).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is empty, or a word that programs write for that. */
    static boolean likeNothing(String cell) {
        return WORDS_FOR_NOTHING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether each comma stands between digits, as decimal commas and those of thousands do. */
    static boolean hasCommasOnlyInNumbers(String line) {
        for (int at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
            if (at == 0
                    || at == line.length() - 1
                    || !isDigit(line.charAt(at - 1))
                    || !isDigit(line.charAt(at + 1))) {
                return false;
            }
        }
        return true;
    }

    static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && isDigit(cell.charAt(0));
    }

    /** Whether it has as many digits as a date, as hardly any name of a column has. */
    static boolean likeDate(String cell) {
        int digits = 0;
        for (int index = 0; index < cell.length(); index++) {
            digits += isDigit(cell.charAt(index)) ? 1 : 0;
        }
        return digits >= DIGITS_OF_A_DATE && 3 * digits >= cell.length();
    }

    static boolean hasDate(List<String> cells) {
        for (String cell : cells) {
            if (likeDate(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Whether each is empty, or a figure with any signs, marks, symbols or unit. */
    static boolean likeFigures(List<String> cells) {
        for (String cell : cells) {
            if (!likeFigure(cell) && !likeNothing(cell) && !Shapes.AMOUNT.matcher(cell).matches()) {
                return false;
            }
        }
        return true;
    }

    private static boolean likeFigure(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            char next = cell.charAt(index);
            boolean isExponent =
                    (next == 'e' || next == 'E') && index > 0 && isDigit(cell.charAt(index - 1));
            if (next == ':' || (Character.isLetter(next) && !isExponent)) {
                return false;
            }
        }
        return true;
    }

    /**
     * @param mayGoOn whether more words may follow, as in "Total for May"
     */
    static boolean likeTotalsLabel(String cell, boolean mayGoOn) {
        String label = cell.toLowerCase(Locale.ROOT);
        for (String word : WORDS_FOR_TOTAL) {
            if (label.startsWith(word)) {
                String rest = label.substring(word.length());
                if (rest.isEmpty()
                        || rest.strip().equals(":")
                        || (mayGoOn && !Character.isLetterOrDigit(rest.charAt(0)))) {
                    return true;
                }
            }
        }
        return false;
    }

    static int filled(List<String> cells) {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
