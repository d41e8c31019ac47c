package dev.tidemark.format.internal.scan;

import java.io.IOException;

/** Nothing more can be read from an input. Whoever catches this knows the place. */
public final class UnreadableInput extends IOException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private long line;

    /**
     * @param problem what is wrong, as a phrase
     * @param remedy what to do about it, as a sentence
     */
    public UnreadableInput(String problem, String remedy) {
        super(problem + ".\n" + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Puts the blame on a line other than the one that comes next. */
    UnreadableInput at(long blamed) {
        line = blamed;
        return this;
    }

    /** The line that is to blame. */
    public long lineOr(long next) {
        return line > 0 ? line : next;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
