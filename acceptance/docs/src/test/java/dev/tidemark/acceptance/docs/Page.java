package dev.tidemark.acceptance.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown file of the project, as its fenced blocks and the prose between them. */
record Page(String name, List<Block> blocks, String prose) {
    private static final Pattern FENCE = Pattern.compile("( *)(`{3,}|~{3,})(.*)");
    private static final Pattern NOTE = Pattern.compile(" *<!-- ([a-z ]+): (.*?) *-->");

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path file : Project.files(".md")) {
            pages.add(parse(Project.ROOT.relativize(file).toString(), Files.readString(file)));
        }
        return pages;
    }

    static List<Block> allBlocks() throws IOException {
        return all().stream().flatMap(page -> page.blocks().stream()).toList();
    }

    static Page parse(String name, String text) {
        List<String> lines = text.lines().toList();
        List<Block> blocks = new ArrayList<>();
        StringBuilder prose = new StringBuilder();
        Map<String, String> notes = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            Matcher note = NOTE.matcher(lines.get(at));
            Matcher fence = FENCE.matcher(lines.get(at));
            if (note.matches()) {
                notes.merge(note.group(1), note.group(2), (first, next) -> first + "\n" + next);
            } else if (fence.matches()) {
                int indent = fence.group(1).length();
                List<String> inside =
                        lines.stream()
                                .skip(at + 1)
                                .takeWhile(line -> !line.strip().equals(fence.group(2)))
                                .toList();
                String body =
                        inside.stream()
                                .map(line -> line.substring(Math.min(indent, line.length())) + "\n")
                                .collect(joining());
                blocks.add(new Block(name, at + 1, fence.group(3), body, Map.copyOf(notes)));
                at += inside.size() + 1;
                notes.clear();
            } else if (!lines.get(at).isBlank()) {
                prose.append(lines.get(at)).append('\n');
                notes.clear();
            }
        }
        return new Page(name, blocks, prose.toString());
    }

    @Override
    public String toString() {
        return name;
    }
}
