package dev.tidemark.cli.migrate.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The edits that move one file to Tidemark, and the classes that stand in the way. */
public final class Rewrite {

    private record Edit(int start, int end, String text) {}

    /**
     * A package or class of Flink whose members the file sees without naming them. A name that the
     * compiler cannot find may come from there.
     *
     * @param isKnown whether Tidemark has the class, or any class of the package
     */
    record OpenScope(String name, boolean isPackage, boolean isKnown) {}

    final Outline outline;
    final List<Gap> lackingClasses = new ArrayList<>();
    final List<OpenScope> openScopes = new ArrayList<>();
    private final Set<String> foreignNames = new HashSet<>();
    private final List<Edit> edits = new ArrayList<>();

    Rewrite(Outline outline) {
        this.outline = outline;
    }

    public SourceText source() {
        return outline.source;
    }

    public List<String> syntaxErrors() {
        return outline.syntaxErrors;
    }

    /** Whether it comes to name a class of Tidemark's Kafka module. */
    public boolean needsKafka() {
        return edits.stream().anyMatch(edit -> edit.text().contains("dev.tidemark.kafka"));
    }

    public boolean changesText() {
        return !edits.isEmpty();
    }

    /** Whether the file names a class that is lacking. The {@link GapFinder} finds all the rest. */
    public boolean lacksClass() {
        return !lackingClasses.isEmpty();
    }

    /** The new text of the file. */
    public String text() {
        return apply(false);
    }

    /** The new text for the compiler, in which no line has moved. */
    String textOnSameLines() {
        return apply(true);
    }

    /** Where a character of {@link #textOnSameLines} comes from. */
    Place placeOf(int newOffset) {
        int growth = 0;
        for (Edit edit : edits) {
            int newStart = edit.start() + growth;
            int newLength = onSameLines(edit).length();
            if (newOffset < newStart) {
                break;
            }
            if (newOffset < newStart + newLength) {
                return new Place(source(), edit.start());
            }
            growth += newLength - (edit.end() - edit.start());
        }
        return new Place(
                source(), Math.max(0, Math.min(newOffset - growth, source().text().length())));
    }

    /** The imports and qualified names that lead to neither Flink nor Tidemark once rewritten. */
    Set<String> foreignNames() {
        return foreignNames;
    }

    void replace(int start, int end, String text) {
        edits.add(new Edit(start, end, text));
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    }

    private String apply(boolean keepLines) {
        String old = source().text();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(old, copied, edit.start())
                    .append(keepLines ? onSameLines(edit) : edit.text());
            copied = edit.end();
        }
        return text.append(old, copied, old.length()).toString();
    }

    private String onSameLines(Edit edit) {
        int breaks =
                SourceText.countLineBreaks(source().text().substring(edit.start(), edit.end()));
        if (SourceText.countLineBreaks(edit.text()) == breaks) {
            return edit.text();
        }
        // The blank keeps a carriage return before it from pairing up with the first line feed.
        return edit.text().replace('\r', ' ').replace('\n', ' ') + " " + "\n".repeat(breaks);
    }
}
