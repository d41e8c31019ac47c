package dev.tidemark.benchmarks.workload;

/**
 * The outcome of one job.
 *
 * @param nanos the time from the first event to the last result
 * @param reading what the job's probe read, if it has one
 */
public record Run(long nanos, Totals totals, double reading) {

    public Run(long nanos, Totals totals) {
        this(nanos, totals, 0);
    }

    /** Reads what {@link #toLine} wrote. */
    public static Run parse(String line) {
        String[] words = line.split(" ", -1);
        return new Run(
                Long.parseLong(words[0]),
                new Totals(
                        Long.parseLong(words[1]),
                        Long.parseLong(words[2]),
                        Long.parseLong(words[3])),
                Double.parseDouble(words[4]));
    }

    public String toLine() {
        return nanos
                + " "
                + totals.rows()
                + " "
                + totals.sum()
                + " "
                + totals.squares()
                + " "
                + reading;
    }

    public double seconds() {
        return nanos / 1e9;
    }
}
