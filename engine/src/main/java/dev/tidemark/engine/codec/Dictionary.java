package dev.tidemark.engine.codec;

import java.util.ArrayList;
import java.util.List;

/** What the values of a section refer to by number. It precedes them, so any may be skipped. */
final class Dictionary {
    /**
     * How the values of one class are laid out.
     *
     * @param form which kind of {@link StoredType} reads them
     * @param details what else that kind needs, such as the names and types of fields
     */
    record Description(String form, String name, List<String> details) {}

    final List<Description> types = new ArrayList<>();

    /** Long texts that many values share, such as the schema of Avro records. */
    final List<String> texts = new ArrayList<>();

    void writeTo(ValueOutput out) {
        out.writeUnsigned(types.size());
        for (Description type : types) {
            out.writeString(type.form());
            out.writeString(type.name());
            writeStrings(type.details(), out);
        }
        writeStrings(texts, out);
    }

    static Dictionary readFrom(ValueInput in) {
        Dictionary dictionary = new Dictionary();
        for (int left = in.readCount(); left > 0; left--) {
            dictionary.types.add(
                    new Description(in.readString(), in.readString(), readStrings(in)));
        }
        dictionary.texts.addAll(readStrings(in));
        return dictionary;
    }

    private static void writeStrings(List<String> strings, ValueOutput out) {
        out.writeUnsigned(strings.size());
        for (String string : strings) {
            out.writeString(string);
        }
    }

    private static List<String> readStrings(ValueInput in) {
        List<String> strings = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
            strings.add(in.readString());
        }
        return strings;
    }
}
