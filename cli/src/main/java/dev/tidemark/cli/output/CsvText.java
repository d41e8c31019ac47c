package dev.tidemark.cli.output;

import java.util.regex.Pattern;

/** How users' text is written into a cell of CSV. */
public enum CsvText {
    /** Text that a spreadsheet would run gets an apostrophe before it. */
    GUARDED,
    RAW;

    /** With the full-width forms, which spreadsheets in East Asia take for the others. */
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    /** The text as a field, with quotes if it needs them. */
    String field(String text) {
        return quoted(guards(text) ? '\'' + text : text);
    }

    /**
     * Whether a text gets an apostrophe. One that looks as if it had got one gets another, so that
     * no two texts become the same.
     */
    boolean guards(String text) {
        if (this == RAW) {
            return false;
        }
        int start = 0;
        for (; start < text.length() && isPassedOver(text.charAt(start)); start++) {
            if (text.charAt(start) == '\t' || text.charAt(start) == '\r') {
                return true;
            }
        }
        // A sign alone, as logs write for "none", is no formula.
        return start < text.length() - 1
                && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
                && !Numbers.SIGNED.matcher(text).region(start, text.length()).matches();
    }

    private static boolean isPassedOver(char character) {
        return character <= ' ' || character == '\'';
    }

    /** Quotes text that needs it, and text with blanks at its ends, which readers may trim. */
    static String quoted(String text) {
        boolean quote =
                !text.isEmpty() && (text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ');
        for (int i = 0; i < text.length() && !quote; i++) {
            char character = text.charAt(i);
            quote = character == ',' || character == '"' || character == '\n' || character == '\r';
        }
        return quote ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Tells a resumed file's form from that of the other choice. */
    public String qualify(String form) {
        return this == RAW ? form + " with --raw-text" : form;
    }

    /** A class apart, so that most runs compile no pattern. */
    private static final class Numbers {
        static final Pattern SIGNED =
                Pattern.compile("[+-][.,]?[0-9][0-9.,]*+([eE][+-]?[0-9]++)? *+");
    }
}
