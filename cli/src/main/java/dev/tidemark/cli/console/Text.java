package dev.tidemark.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prepares text for people to read. */
public final class Text {
    private Text() {}

    /** Writes control characters as escapes, so that data cannot drive a terminal. */
    public static String visible(String text) {
        StringBuilder escaped = null;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (isControl(character)) {
                if (escaped == null) {
                    escaped = new StringBuilder().append(text, 0, i);
                }
                escaped.append(escape(character));
            } else if (escaped != null) {
                escaped.append(character);
            }
        }
        return escaped == null ? text : escaped.toString();
    }

    /** Includes the characters that break a line or turn the direction of what follows. */
    public static boolean isControl(char character) {
        return Character.isISOControl(character)
                || character == 0x061C
                || character == 0x200E
                || character == 0x200F
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }

    /** The escape for a character, as JSON writes it. */
    public static String escape(char character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + Integer.toHexString(0x10000 | character).substring(1);
        };
    }

    /** The columns that visible text takes on a terminal, as near as can be known. */
    public static int width(String text) {
        int width = 0;
        for (int index = 0; index < text.length(); ) {
            int codePoint = text.codePointAt(index);
            width += codePoint < 0x300 ? 1 : width(codePoint);
            index += Character.charCount(codePoint);
        }
        return width;
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT) {
            return 0;
        }
        boolean wide =
                Character.isIdeographic(codePoint)
                        || (codePoint >= 0x1100 && codePoint <= 0x115F)
                        || (codePoint >= 0x2E80 && codePoint <= 0xA4CF)
                        || (codePoint >= 0xAC00 && codePoint <= 0xD7A3)
                        || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
                        || (codePoint >= 0x1F300 && codePoint <= 0x1FAFF);
        return wide ? 2 : 1;
    }

    /** A whole number, in groups of three from five digits on. */
    public static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        if (value >= 10_000) {
            for (int index = digits.length() - 3; index > 0; index -= 3) {
                digits.insert(index, ',');
            }
        }
        return digits.toString();
    }

    /** Such as "1 record" or "2 records". */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Splits a list at commas, except those written as {@code \,} within a name. */
    public static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        for (String item : list.replace("\\,", "\0").split(",", -1)) {
            items.add(item.replace('\0', ',').strip());
        }
        return items;
    }

    /** The constant with this name in any letter case. */
    public static <E extends Enum<E>> E choice(String option, String name, E[] choices) {
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < choices.length; i++) {
            if (choices[i].name().equalsIgnoreCase(name)) {
                return choices[i];
            }
            names.append(i == 0 ? "" : i < choices.length - 1 ? ", " : " or ")
                    .append(choices[i].name().toLowerCase(Locale.ROOT));
        }
        throw new UsageException(option + " takes " + names + ", not '" + name + "'.");
    }
}
