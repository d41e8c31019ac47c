package dev.tidemark.dashboard.internal.page;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON that is also safe inside a {@code <script>} element and on a terminal: it is all
 * printable ASCII, without {@code <}, {@code >} or {@code &}.
 */
public final class Json {
    private Json() {}

    /**
     * Takes null, strings, booleans, numbers, {@code long[]}, and maps and iterables of these.
     * Numbers that are not finite become null. A script reads whole numbers exactly up to 2^53.
     */
    public static String of(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        write(value, json);
        return json.toString();
    }

    private static void write(@Nullable Object value, StringBuilder json) {
        if (value == null || value instanceof Boolean) {
            json.append(value);
        } else if (value instanceof Number number) {
            json.append(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof CharSequence text) {
            writeText(text, json);
        } else if (value instanceof long[] numbers) {
            json.append('[');
            for (int i = 0; i < numbers.length; i++) {
                json.append(i == 0 ? "" : ",").append(numbers[i]);
            }
            json.append(']');
        } else if (value instanceof Iterable<?> items) {
            String separator = "";
            json.append('[');
            for (Object item : items) {
                write(item, json.append(separator));
                separator = ",";
            }
            json.append(']');
        } else if (value instanceof Map<?, ?> members) {
            String separator = "";
            json.append('{');
            for (Map.Entry<?, ?> member : members.entrySet()) {
                writeText(String.valueOf(member.getKey()), json.append(separator));
                write(member.getValue(), json.append(':'));
                separator = ",";
            }
            json.append('}');
        } else {
            throw new IllegalArgumentException("JSON has no form for " + value.getClass());
        }
    }

    private static void writeText(CharSequence text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&') {
                json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
