package dev.tidemark.internal.kafka;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The secrets among a client's settings, so that a text can be cleared of them. */
final class Secrets {
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i)passw|secret|jaas|user\\.info|(token|credentials?|\\.key)$");
    private static final Pattern JAAS_OPTION =
            Pattern.compile("([\\w.]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s;]+))");
    private static final Pattern PUBLIC_OPTION =
            Pattern.compile("(?i)username|principal|serviceName|keyTab|use\\w+|storeKey|debug");
    private static final Pattern IN_URL = Pattern.compile("://([^/@\\s]+)@");

    private final List<String> secrets = new ArrayList<>();

    Secrets(Map<String, String> settings) {
        settings.forEach(this::add);
        secrets.removeIf(String::isBlank);
        // One may be part of another.
        secrets.sort(Comparator.comparingInt(String::length).reversed());
    }

    private void add(String name, String value) {
        if (SECRET_NAME.matcher(name).find()) {
            secrets.add(value.strip());
        }
        if (name.contains("jaas")) {
            for (Matcher option = JAAS_OPTION.matcher(value); option.find(); ) {
                if (!PUBLIC_OPTION.matcher(option.group(1)).matches()) {
                    int form = option.group(2) != null ? 2 : option.group(3) != null ? 3 : 4;
                    secrets.add(option.group(form));
                }
            }
        }
        for (Matcher login = IN_URL.matcher(value); login.find(); ) {
            secrets.add(login.group(1));
        }
    }

    String hideIn(String text) {
        String cleared = text;
        for (String secret : secrets) {
            cleared = cleared.replace(secret, "[hidden]");
        }
        return cleared;
    }

    boolean occurIn(String text) {
        return secrets.stream().anyMatch(text::contains);
    }
}
