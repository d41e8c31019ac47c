package dev.tidemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** One small table, in the forms in which people save it. */
final class SavedForms {
    static final String HEADER = "time,shop,fare\n";
    static final String FIRST = "2024-01-31T12:00:00Z,Bern,1.5\n2024-01-31T13:10:00Z,Bern,2\n";
    static final String REST = "2024-01-31T12:20:00Z,Zürich,4\n2024-01-31T13:30:00Z,Zürich,\n";
    static final String CSV = HEADER + FIRST + REST;
    static final String JSON_LINES =
            (FIRST + REST)
                    .replaceAll("(.*),(.*),(.*)", "{'time':'$1','shop':'$2','fare':$3}")
                    .replace(",'fare':}", "}")
                    .replace('\'', '"');
    static final String PRETTY =
            JSON_LINES.replace("{", "{\n  ").replace(",", ",\n  ").replace("}", "\n}");

    /**
     * @param summary what the summary must say of it
     * @param headless whether its columns must be named for it
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Form(String name, byte[] bytes, String summary, boolean headless) {
        @Override
        public String toString() {
            return name;
        }
    }

    private SavedForms() {}

    static List<Form> all() throws IOException {
        String top = "lines skipped at the top";
        return List.of(
                text("comma.csv", CSV, "comma-separated"),
                text("semicolon.csv", CSV.replace(',', ';'), "semicolon-separated"),
                text("tab.csv", CSV.replace(',', '\t'), "tab-separated"),
                text("bar.txt", CSV.replace(',', '|'), "bar-separated"),
                text("sep-line.csv", "sep=^\n" + CSV.replace(',', '^'), "separated by '^'"),
                text("quoted.csv", CSV.replaceAll("([^,\n]+)", "\"$1\""), "CSV"),
                text("quoted-breaks.csv", CSV.replace("\n", ",\"a\r\n\"\"b\"\",\"\n"), "CSV"),
                text("crlf.csv", CSV.replace("\n", "\r\n"), "CSV"),
                text("cr.csv", CSV.replace('\n', '\r'), "CSV"),
                text("no-last-line-end.csv", CSV.strip(), "CSV"),
                text("bom.csv", "\uFEFF" + CSV, "CSV"),
                encoded("utf-16le-bom.txt", "\uFEFF" + CSV.replace(',', '\t'), "UTF-16LE"),
                encoded("utf-16be-bom.csv", "\uFEFF" + CSV, "UTF-16BE"),
                encoded("utf-16le.csv", CSV, "UTF-16LE"),
                encoded("utf-16be.jsonl", JSON_LINES, "UTF-16BE"),
                encoded("utf-32.csv", "\uFEFF" + CSV, "UTF-32LE"),
                encoded("windows.csv", CSV, "Windows-1252"),
                encoded(
                        "windows-late.csv",
                        HEADER + FIRST + ",,\n".repeat(50_000) + REST,
                        "Windows-1252"),
                text("blank-rows.csv", "\n" + CSV.replace("\n", "\n\n,,\n  \n"), "CSV"),
                text("title.csv", "Fares,,\nJanuary 2024,,\n,,\n" + CSV, "2 " + top),
                text("comments.csv", "# a, b\n# c\n# d\n" + CSV.replace(',', ';'), "3 " + top),
                text("commented-header.csv", "# " + CSV, "'# time' taken for 'time'"),
                text(
                        "header-again.csv",
                        HEADER + FIRST + "\uFEFF" + HEADER + REST,
                        "headers, skipped: 1"),
                text(
                        "header-respelled.csv",
                        HEADER + FIRST + "Time,\"Shop\",Fare\n" + REST,
                        "headers, skipped: 1"),
                text(
                        "totals.csv",
                        CSV + "Total,,7.5\n",
                        "totals at the end of a table, skipped: 1"),
                text("trailing-separator.csv", CSV.replace("\n", ",\n"), "CSV"),
                text(
                        "trailing-in-records.csv",
                        HEADER + (FIRST + REST).replace("\n", ",,\n"),
                        "CSV"),
                text("trailing-in-header.csv", "time,shop,fare,,\n" + FIRST + REST, "CSV"),
                text("spaces.csv", CSV.replace(",", " , ").replace("\n", " \n "), "CSV"),
                text(
                        "letter-case.csv",
                        "TIME,Shop\u00A0,fare\n" + FIRST + REST,
                        "'Shop' taken for 'shop'"),
                new Form("no-header.csv", (FIRST + REST).getBytes(UTF_8), "CSV", true),
                text("no-extension", CSV, "CSV"),
                text("misnamed.jsonl", CSV, "CSV"),
                text("lines.ndjson", JSON_LINES, "JSON Lines"),
                text("lines.txt", "\uFEFF" + JSON_LINES.replace("\n", "\r\n\r\n"), "JSON Lines"),
                text("misnamed.csv", JSON_LINES, "JSON Lines"),
                text("commented.jsonl", "// a\n# b\n" + JSON_LINES, "JSON Lines, 2 " + top),
                text(
                        "letter-case.jsonl",
                        JSON_LINES.replace("shop", "Shop"),
                        "another letter case"),
                text("array.json", "[" + JSON_LINES.strip().replace('\n', ',') + "]", "JSON array"),
                text(
                        "pretty-array.jsonl",
                        "[\n" + PRETTY.replace("}\n{", "},\n{") + "]\n",
                        "JSON array"),
                text("pretty", PRETTY, "JSON objects"),
                text("lines-with-commas", JSON_LINES.replace("\n", ",\n"), "JSON objects"),
                new Form("gzip.csv.gz", gzip(CSV), "gzipped comma", false),
                new Form("gzip-members", gzip(HEADER + FIRST, "", REST), "gzipped comma", false),
                new Form("gzip.json.gz", gzip(PRETTY), "gzipped JSON", false));
    }

    private static Form text(String name, String text, String summary) {
        return new Form(name, text.getBytes(UTF_8), summary, false);
    }

    private static Form encoded(String name, String text, String encoding) {
        return new Form(
                name, text.getBytes(Charset.forName(encoding)), encoding + " (detected)", false);
    }

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
