package dev.tidemark.acceptance.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A fenced block of a page.
 *
 * @param notes the comments {@code <!-- name: value -->} above it, which a reader does not see
 */
record Block(String page, int line, String language, String text, Map<String, String> notes) {
    static final String GIVEN = "given";
    static final String SAMPLE = "sample";
    static final String COPY_OF = "copy of";

    /** A command, and what the page shows below it. */
    record Step(String command, String shown) {}

    String given() {
        return notes.getOrDefault(GIVEN, "");
    }

    boolean isLeftToAnotherTest() {
        return notes.containsKey(SAMPLE) || notes.containsKey(COPY_OF);
    }

    boolean isShell() {
        return language.equals("sh") || language.equals("console");
    }

    List<Step> steps() {
        String joined = text.replaceAll(" \\\\\n +", " ");
        List<Step> steps = new ArrayList<>();
        if (language.equals("sh")) {
            joined.lines()
                    .map(command -> command.replaceFirst("(^| +)# .*", ""))
                    .filter(command -> !command.isBlank())
                    .forEach(command -> steps.add(new Step(command, "")));
        } else {
            for (String step : joined.split("(?m)^(?=\\$ )")) {
                int end = step.indexOf('\n');
                steps.add(new Step(step.substring(2, end), step.substring(end + 1)));
            }
        }
        return steps;
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}
