package dev.tidemark.format;

import dev.tidemark.format.internal.value.TimeGuess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Settles what no single file can, before any result is out. It usually reads one record. */
final class Survey {
    private static final int RECORDS_TO_FIND_A_TIME = 1000;

    private Survey() {}

    /** Checks that the columns exist, and gives the files of a directory one time format. */
    static List<Origin> of(List<Origin> files, ReadSettings settings) throws IOException {
        checkColumns(files, settings);
        if (settings.values().timeFormat() != null) {
            return files;
        }
        // Milliseconds that count up from zero would look like seconds in the later files.
        Map<Integer, TimeGuess> guessesByOrigin = new HashMap<>();
        List<Origin> surveyed = new ArrayList<>();
        for (Origin file : files) {
            int given = file.listed.given();
            TimeGuess guess = guessesByOrigin.get(given);
            int next = file.index() + 1;
            if (guess == null && next < files.size() && files.get(next).listed.given() == given) {
                try (RowParser parser = RowParser.forSurvey(file, settings)) {
                    for (int i = 0; guess == null && i < RECORDS_TO_FIND_A_TIME; i++) {
                        Batch record = parser.nextRecord();
                        if (record == null) {
                            break;
                        }
                        guess = record.decoder().guess();
                    }
                }
                if (guess != null) {
                    guessesByOrigin.put(given, guess);
                }
            }
            surveyed.add(file.withTimeGuess(guess));
        }
        return surveyed;
    }

    /** A JSON field may be missing from any record. If it is missing from all, it is a mistake. */
    private static void checkColumns(List<Origin> files, ReadSettings settings) throws IOException {
        Set<String> unseen = new LinkedHashSet<>(settings.columns());
        Set<String> known = new LinkedHashSet<>();
        for (Origin file : files) {
            if (file.isLive()) {
                return;
            }
            try (RowParser parser = RowParser.forSurvey(file, settings)) {
                List<String> names = List.of();
                for (Batch one = parser.nextRecord(); one != null; one = parser.nextRecord()) {
                    unseen.retainAll(one.form().unseen());
                    if (unseen.isEmpty()) {
                        return;
                    }
                    names = one.form().known();
                }
                known.addAll(names);
            }
        }
        if (!known.isEmpty()) {
            throw RowParser.unknownField(
                    files.get(0), unseen.iterator().next(), List.copyOf(known));
        }
    }
}
