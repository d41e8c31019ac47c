package dev.tidemark.benchmarks.duckdb;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;

/**
 * A whole program that windows a CSV or JSON Lines file. Its arguments are input, output and
 * threads.
 */
public final class WindowFile {

    private static final String QUERY =
            """
            COPY (
                SELECT strftime(start, '%Y-%m-%dT%H:%M:%SZ') AS window_start,
                       strftime(start + INTERVAL 10 SECONDS, '%Y-%m-%dT%H:%M:%SZ') AS window_end,
                       device, count, sum_amount
                FROM (
                    SELECT time_bucket(INTERVAL 10 SECONDS, time) AS start,
                           device, count(*) AS count, sum(amount) AS sum_amount
                    FROM READ, auto_detect = false, columns = {
                        time: 'TIMESTAMP', device: 'VARCHAR', kind: 'VARCHAR', amount: 'DECIMAL(9, 2)'})
                    GROUP BY start, device)
                ORDER BY start, device
            ) TO\s""";

    private WindowFile() {}

    public static void main(String[] args) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("threads", args[2]);
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", settings);
                Statement statement = connection.createStatement()) {
            statement.execute("SET VARIABLE input = " + literal(args[0]));
            String read =
                    args[0].endsWith(".jsonl")
                            ? "read_json(getvariable('input'), format = 'newline_delimited'"
                            : "read_csv(getvariable('input'), header = true";
            statement.execute(
                    QUERY.replace("READ", read) + literal(args[1]) + " (FORMAT csv, HEADER)");
        }
    }

    private static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
