package dev.tidemark.format;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what one partition has emitted over the whole life of a job, and tells the listener. */
final class Account {
    private final Origin origin;
    private final @Nullable ReadListener listener;

    /** Without those of the decoder that is at work. */
    private final Map<Note, Long> notes = new EnumMap<>(Note.class);

    private long records;

    /**
     * @param saved the partition's position, which is empty for a new one
     */
    Account(Origin origin, ReadSettings settings, Fields saved) {
        this.origin = origin;
        this.listener = settings.listener();
        this.records = saved.number("records");
        for (Note note : Note.values()) {
            notes.put(note, saved.number(note.name()));
        }
    }

    void countRecord() {
        records++;
    }

    void count(Note note) {
        notes.merge(note, 1L, Long::sum);
    }

    /** Takes over the counts of a decoder that is done. */
    void add(DecoderState decoder) {
        for (Note note : Note.values()) {
            notes.put(note, total(note, decoder));
        }
    }

    private long total(Note note, DecoderState decoder) {
        return notes.getOrDefault(note, 0L) + decoder.count(note);
    }

    Fields writeTo(Fields fields, DecoderState decoder) {
        fields.put("records", records);
        for (Note note : Note.values()) {
            long count = total(note, decoder);
            fields.put(note.name(), count == 0 ? null : count);
        }
        return fields;
    }

    void report(Form form, DecoderState decoder, long bytes, boolean ended) {
        if (listener == null) {
            return;
        }
        Map<String, Long> texts = new LinkedHashMap<>();
        for (Note note : Note.values()) {
            long count = total(note, decoder);
            if (count > 0) {
                texts.put(note.text, count);
            }
        }
        listener.onProgress(
                new ReadProgress(
                        origin.withHeader(form.header()), bytes, records, form, texts, ended));
    }
}
