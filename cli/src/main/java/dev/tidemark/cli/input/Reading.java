package dev.tidemark.cli.input;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.console.Text;
import dev.tidemark.cli.state.NamedTexts;
import dev.tidemark.format.Origin;
import dev.tidemark.format.ReadListener;
import dev.tidemark.format.ReadProgress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest word from each partition. Any thread may use this.
 *
 * <p>A checkpoint saves it for the sake of the partitions that have ended. The others carry their
 * counts in their positions, and report again when they resume.
 */
public final class Reading {
    private static final String NOTE = "note ";

    /**
     * What is known of one partition.
     *
     * @param form how it was understood, or null while nothing has shown that
     */
    private record Entry(
            String name,
            int index,
            long records,
            Map<String, Long> notes,
            @Nullable String form,
            @Nullable String header,
            boolean ended) {

        Entry orElse(Entry earlier) {
            return form != null
                    ? this
                    : new Entry(name, index, records, notes, earlier.form, earlier.header, ended);
        }
    }

    private final boolean timeFormatDeclared;
    private final Map<String, ReadProgress> latest = new ConcurrentHashMap<>();
    private final Map<String, Entry> restored = new ConcurrentHashMap<>();

    public Reading(boolean timeFormatDeclared) {
        this.timeFormatDeclared = timeFormatDeclared;
    }

    public static ReadListener listenerFor(Local<Reading> reading) {
        return new Listener(reading);
    }

    private record Listener(Local<Reading> reading) implements ReadListener {
        @Override
        public void onProgress(ReadProgress progress) {
            reading.get().note(progress);
        }
    }

    void note(ReadProgress progress) {
        latest.put(progress.origin().name(), progress);
    }

    /** Takes what another process has saved, where that has read further. */
    void absorb(Map<String, String> state) {
        Reading other = new Reading(timeFormatDeclared);
        other.restore(state);
        other.restored.forEach(
                (name, entry) ->
                        restored.merge(
                                name, entry, (own, its) -> its.records > own.records ? its : own));
    }

    private List<Entry> entries() {
        Map<String, Entry> byName = new HashMap<>(restored);
        for (ReadProgress progress : latest.values()) {
            Origin origin = progress.origin();
            Entry entry =
                    new Entry(
                            origin.name(),
                            origin.index(),
                            progress.records(),
                            progress.notes(),
                            form(progress),
                            origin.header(),
                            progress.hasEnded());
            Entry earlier = byName.get(entry.name);
            byName.put(entry.name, earlier == null ? entry : entry.orElse(earlier));
        }
        List<Entry> entries = new ArrayList<>(byName.values());
        entries.sort(new InOrder());
        return entries;
    }

    private static final class InOrder implements Comparator<Entry> {
        @Override
        public int compare(Entry one, Entry other) {
            return one.index != other.index
                    ? Integer.compare(one.index, other.index)
                    : one.name.compareTo(other.name);
        }
    }

    private @Nullable String form(ReadProgress progress) {
        String format = progress.format();
        if (format == null) {
            return null;
        }
        String detected = timeFormatDeclared ? "" : " (detected)";
        String times = progress.timeFormat();
        String numbers = progress.numberFormat();
        return format
                + (times == null ? "" : ", time as " + times + detected)
                + (numbers == null ? "" : ", " + numbers);
    }

    public long records() {
        long records = 0;
        for (Entry entry : entries()) {
            records += entry.records;
        }
        return records;
    }

    /** Of the files that end, those that had ended before a restart included. */
    long bytes(List<Origin> files) {
        long bytes = 0;
        for (Origin file : files) {
            ReadProgress progress = latest.get(file.name());
            if (progress != null) {
                bytes += progress.bytes();
            } else if (hadEnded(file)) {
                bytes += file.size();
            }
        }
        return bytes;
    }

    /** The header of the first partition that has one. */
    public @Nullable String firstHeader() {
        for (Entry entry : entries()) {
            if (entry.header != null) {
                return entry.header;
            }
        }
        return null;
    }

    /** Whether a file had been read to its end before the job resumed. */
    private boolean hadEnded(Origin file) {
        Entry entry = restored.get(file.name());
        return entry != null && entry.ended;
    }

    /** Says so if no record of this run has had a JSON field that is wanted. */
    public @Nullable String describeUnseenField() {
        Set<String> unseen = null;
        Set<String> known = new LinkedHashSet<>();
        for (ReadProgress progress : latest.values()) {
            if (progress.format() != null && progress.records() > 0) {
                if (unseen == null) {
                    unseen = new LinkedHashSet<>(progress.unseenColumns());
                }
                unseen.retainAll(progress.unseenColumns());
                known.addAll(progress.knownColumns());
            }
        }
        return unseen == null || unseen.isEmpty() || known.isEmpty()
                ? null
                : "no record has had a field '"
                        + unseen.iterator().next()
                        + "'.\nThe fields are: "
                        + String.join(", ", known)
                        + ".";
    }

    /** A line for each way in which partitions were understood, and for each liberty taken. */
    public List<String> describe() {
        Map<String, List<String>> namesByForm = new LinkedHashMap<>();
        Map<String, Long> notes = new LinkedHashMap<>();

        for (Entry entry : entries()) {

            String form = entry.form == null ? "values not parsed" : entry.form;
            namesByForm
                    .computeIfAbsent(
                            entry.records == 0 ? "no records" : form, absent -> new ArrayList<>())
                    .add(entry.name);
            for (Map.Entry<String, Long> note : entry.notes.entrySet()) {
                notes.merge(note.getKey(), note.getValue(), Long::sum);
            }
        }
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, List<String>> form : namesByForm.entrySet()) {
            List<String> names = form.getValue();
            ReadProgress last = latest.get(names.get(names.size() - 1));
            boolean inTopic =
                    last != null
                            ? last.origin().topic() != null
                            : names.get(0).startsWith("topic ");
            String others = Text.count(names.size() - 1, inTopic ? "more partition" : "more file");
            lines.add(
                    Text.visible(names.get(0))
                            + (names.size() > 1 ? " and " + others : "")
                            + ": "
                            + Text.visible(form.getKey()));
        }
        for (Map.Entry<String, Long> note : notes.entrySet()) {
            lines.add(note.getKey() + ": " + Text.number(note.getValue()));
        }
        return lines;
    }

    /** Each name is a partition's number, a blank and a field. */
    public Map<String, String> save() {
        Map<String, String> state = new LinkedHashMap<>();
        int number = 0;
        for (Entry entry : entries()) {
            String prefix = number++ + " ";
            state.put(prefix + "name", entry.name);
            state.put(prefix + "index", Integer.toString(entry.index));

            state.put(prefix + "records", Long.toString(entry.records));
            putIfKnown(state, prefix + "form", entry.form);
            putIfKnown(state, prefix + "header", entry.header);
            state.put(prefix + "ended", Boolean.toString(entry.ended));
            for (Map.Entry<String, Long> note : entry.notes.entrySet()) {
                state.put(prefix + NOTE + note.getKey(), note.getValue().toString());
            }
        }
        return state;
    }

    private static void putIfKnown(Map<String, String> state, String name, @Nullable String text) {
        if (text != null) {
            state.put(name, text);
        }
    }

    public void restore(Map<String, String> state) {
        Map<String, Map<String, String>> partitions = new HashMap<>();
        for (Map.Entry<String, String> field : state.entrySet()) {
            String[] name = field.getKey().split(" ", 2);
            partitions
                    .computeIfAbsent(name[0], absent -> new LinkedHashMap<>())
                    .put(name[1], field.getValue());
        }
        for (Map<String, String> fields : partitions.values()) {
            Map<String, Long> notes = new LinkedHashMap<>();
            for (String name : fields.keySet()) {
                if (name.startsWith(NOTE)) {
                    notes.put(name.substring(NOTE.length()), NamedTexts.number(fields, name));
                }
            }
            Entry entry =
                    new Entry(
                            String.valueOf(fields.get("name")),
                            (int) NamedTexts.number(fields, "index"),
                            NamedTexts.number(fields, "records"),
                            notes,
                            fields.get("form"),
                            fields.get("header"),
                            Boolean.parseBoolean(fields.get("ended")));
            restored.put(entry.name, entry);
        }
    }
}
