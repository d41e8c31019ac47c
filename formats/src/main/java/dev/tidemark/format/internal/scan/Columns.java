package dev.tidemark.format.internal.scan;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Finds the columns that a user named, and says which exist when one does not. */
public final class Columns {
    private static final int MAX_LISTED = 60;
    private static final int MAX_NAME_LENGTH = 60;

    private Columns() {}

    static int[] byName(List<String> wanted, List<String> header) throws UnreadableInput {
        int[] fields = new int[wanted.size()];
        for (int column = 0; column < fields.length; column++) {
            String name = wanted.get(column);
            List<Integer> matches = matches(name, header);
            if (matches.isEmpty()) {
                throw noSuchColumn(name, header);
            }
            if (matches.size() > 1) {
                throw new UnreadableInput(
                        "columns "
                                + (matches.get(0) + 1)
                                + " and "
                                + (matches.get(1) + 1)
                                + " are both named '"
                                + name
                                + "'",
                        "Rename one of them.");
            }
            fields[column] = matches.get(0);
        }
        return fields;
    }

    static UnreadableInput noSuchColumn(String name, List<String> header) {
        String remedy =
                position(name) > 0
                        ? "If this line is a record and not a header, add --no-header."
                        : "Use one of these names. If there is no header, name all columns with"
                                + " --columns a,b,c.";
        return new UnreadableInput(
                "there is no column '" + name + "'",
                "The columns are: " + list(header) + ".\n" + remedy);
    }

    static int countAmong(List<String> wanted, List<String> header) {
        int count = 0;
        for (String name : wanted) {
            count += matches(name, header).isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** The first that is missing, or else the first of all. */
    static String firstNotAmong(List<String> wanted, List<String> header) {
        for (String name : wanted) {
            if (matches(name, header).isEmpty()) {
                return name;
            }
        }
        return wanted.get(0);
    }

    static boolean arePositions(List<String> wanted) {
        for (String name : wanted) {
            if (position(name) == 0) {
                return false;
            }
        }
        return true;
    }

    /** A name without blanks of any kind, and without the byte order mark of a joined file. */
    static String trim(String name) {
        int from = 0;
        int to = name.length();
        while (from < to && isInvisible(name.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(name.charAt(to - 1))) {
            to--;
        }
        return name.substring(from, to);
    }

    private static boolean isInvisible(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == '\uFEFF';
    }

    /** Says for the summary that a name was found in another spelling. */
    static String describeRespelling(String wanted, String found) {
        return ", '" + found + "' taken for '" + wanted + "'";
    }

    static int[] byPosition(List<String> wanted, List<String> firstRecord) throws UnreadableInput {
        int[] fields = new int[wanted.size()];
        for (int column = 0; column < fields.length; column++) {
            int position = position(wanted.get(column));
            if (position < 1 || position > firstRecord.size()) {
                throw new UnreadableInput(
                        "there is no column " + wanted.get(column),
                        "The columns are 1 to "
                                + firstRecord.size()
                                + ", here: "
                                + list(firstRecord)
                                + ".");
            }
            fields[column] = position - 1;
        }
        return fields;
    }

    /** Throws {@link IllegalArgumentException} unless exactly one of the names is the column's. */
    public static void requireAmong(String column, List<String> names) {
        if (matches(column, names).size() != 1) {
            throw new IllegalArgumentException(
                    "'" + column + "' must be exactly one of the columns " + list(names) + ".");
        }
    }

    /** The position from 1 that a name stands for, or 0 if it is none. */
    public static int position(String name) {
        List<String> halves = halves(name);
        if (!halves.isEmpty()) {
            boolean two = halves(halves.get(1)).isEmpty() && position(halves.get(1)) > 0;
            return two ? position(halves.get(0)) : 0;
        }
        try {
            return Math.max(Integer.parseInt(name), 0);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** The two names in "DATE+TIME", or none. */
    static List<String> halves(String name) {
        int plus = name.indexOf('+');
        return plus > 0 && plus < name.length() - 1 && name.charAt(plus + 1) != '+'
                ? List.of(name.substring(0, plus), name.substring(plus + 1))
                : List.of();
    }

    /** For each wanted column that stands for two fields the second of them, and else -1. */
    static int[] secondFields(List<String> wanted, List<String> names, boolean named)
            throws UnreadableInput {
        int[] fields = new int[wanted.size()];
        for (int column = 0; column < fields.length; column++) {
            String name = wanted.get(column);
            List<String> halves = halves(name);
            fields[column] =
                    halves.isEmpty() || (named && !literalMatches(name, names).isEmpty())
                            ? -1
                            : (named ? byName(halves, names) : byPosition(halves, names))[1];
        }
        return fields;
    }

    /** The fields with this name, or else the first fields of a name that stands for two. */
    static List<Integer> matches(String name, List<String> header) {
        List<Integer> matches = literalMatches(name, header);
        List<String> halves = halves(name);
        return matches.isEmpty()
                        && !halves.isEmpty()
                        && !literalMatches(halves.get(1), header).isEmpty()
                ? literalMatches(halves.get(0), header)
                : matches;
    }

    /** The fields with exactly this name, or else those that look the same but for letter case. */
    private static List<Integer> literalMatches(String name, List<String> header) {
        List<Integer> matches = new ArrayList<>();
        for (int field = 0; field < header.size(); field++) {
            if (header.get(field).equals(name)) {
                matches.add(field);
            }
        }
        if (matches.isEmpty()) {
            String loose = composed(trim(name));
            for (int field = 0; field < header.size(); field++) {
                String other = composed(header.get(field));
                // Some programs write the header as a comment.
                boolean commented = field == 0 && other.startsWith("#");
                if (other.equalsIgnoreCase(loose)
                        || (commented && other.substring(1).strip().equalsIgnoreCase(loose))) {
                    matches.add(field);
                }
            }
        }
        return matches;
    }

    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Lists names on one line, up to a length that can still be read. */
    public static String list(List<String> names) {
        List<String> shown = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), MAX_LISTED))) {
            String cut =
                    name.length() > MAX_NAME_LENGTH
                            ? name.substring(0, MAX_NAME_LENGTH) + "..."
                            : name;
            boolean needsQuotes = cut.isEmpty() || cut.indexOf(' ') >= 0 || cut.indexOf(',') >= 0;
            shown.add((needsQuotes ? "'" + cut + "'" : cut).replace("\n", "\\n"));
        }
        int more = names.size() - shown.size();
        return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
    }
}
