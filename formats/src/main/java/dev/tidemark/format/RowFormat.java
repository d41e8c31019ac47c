package dev.tidemark.format;

/** How the records of a file are written. More formats may be added. */
public enum RowFormat {
    /** Fields between separators, quoted as in RFC 4180. */
    CSV,
    /** One JSON object on each line. */
    JSONL,
    /** An array of JSON objects, or objects one after another, on any number of lines. */
    JSON
}
