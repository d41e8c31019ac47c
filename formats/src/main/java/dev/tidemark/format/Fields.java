package dev.tidemark.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named values as one text without blanks, {@code a=1&b=2}: the form of positions in checkpoints. A
 * missing name reads as null or 0, so that later versions can add some.
 */
final class Fields {
    private final Map<String, String> values = new LinkedHashMap<>();

    static Fields parse(String text) {
        Fields fields = new Fields();
        for (String field : text.split("&", -1)) {
            int equals = field.indexOf('=');
            if (equals > 0) {
                fields.values.put(
                        field.substring(0, equals),
                        URLDecoder.decode(field.substring(equals + 1), UTF_8));
            }
        }
        return fields;
    }

    Fields put(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value.toString());
        }
        return this;
    }

    @Nullable String text(String name) {
        return values.get(name);
    }

    long number(String name) {
        return Long.parseLong(values.getOrDefault(name, "0"));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> field : values.entrySet()) {
            text.append(text.isEmpty() ? "" : "&").append(field.getKey()).append('=');
            text.append(URLEncoder.encode(field.getValue(), UTF_8));
        }
        return text.toString();
    }
}
