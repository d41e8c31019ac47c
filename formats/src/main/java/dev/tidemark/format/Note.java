package dev.tidemark.format;

/** A liberty that was taken with the input. The names are stored in checkpoints. */
enum Note {
    REPEATED_HEADER("Repeated headers, skipped"),
    TOTALS_ROW("Rows of totals at the end of a table, skipped"),
    NO_NUMBER("Numbers written as NA, NaN, null or the like, taken as empty"),
    AMBIGUOUS_TIME(
            "Local times that a clock change skipped or repeated, read with the offset before"),
    TOMBSTONE("Tombstones, skipped"),
    EMPTY_MESSAGE("Empty messages, skipped"),
    ROTATION("Rotations followed"),
    TRUNCATION("Files that were truncated or rewritten, and read again from their start"),
    REMOVAL("Files that were removed while the job was stopped, with any records added since"),
    REMOVAL_UNHELD("Files that were removed while not held open, with any records not yet read"),
    UNFINISHED_RECORD("Half-written records whose file was truncated or removed"),
    WAITING_RECORD("Last records that lack their line end or closing quote, and were not read");

    final String text;

    Note(String text) {
        this.text = text;
    }
}
