package dev.tidemark.format.internal.value;

/** A cell or a record cannot be read. It has no stack trace, as dirty files cause millions. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private final boolean stopsJob;

    /**
     * @param problem what is wrong, as a phrase
     * @param remedy what to do about it, as a sentence
     */
    public BadValue(String problem, String remedy) {
        this(problem, remedy, false);
    }

    private BadValue(String problem, String remedy, boolean stopsJob) {
        super(problem, null, false, false);
        this.stopsJob = stopsJob;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** For a doubt about a whole column, which setting one record aside would not remove. */
    public static BadValue ofColumn(String problem, String remedy) {
        return new BadValue(problem, remedy, true);
    }

    /** Whether the job fails even if it sets unreadable records aside. */
    public boolean stopsJob() {
        return stopsJob;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
