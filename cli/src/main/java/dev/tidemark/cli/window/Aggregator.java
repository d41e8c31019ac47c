package dev.tidemark.cli.window;

import dev.tidemark.cli.Local;
import dev.tidemark.cli.window.Aggregate.Kind;
import dev.tidemark.format.Row;
import dev.tidemark.function.AggregateFunction;
import dev.tidemark.function.Combinable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes all of {@code --agg} for one window, as cells of its row. */
final class Aggregator implements AggregateFunction<Row, Totals, String[]>, Combinable {
    private static final long serialVersionUID = 1L;
    private static final Tally[] NO_TALLIES = {};

    private final List<Aggregate> aggregates;
    private final List<Aggregate> tallied = new ArrayList<>();
    private final int summed;

    private final @Nullable Local<Books> books;
    private transient int mostDistinct;

    /**
     * @param books null if the job runs in another process
     */
    Aggregator(List<Aggregate> aggregates, @Nullable Local<Books> books) {
        boolean countsDistinct = false;
        this.aggregates = List.copyOf(aggregates);
        int firstSum = Totals.NO_SUM;
        for (Aggregate aggregate : aggregates) {
            countsDistinct |= aggregate.kind() == Kind.DISTINCT;
            boolean sums = aggregate.kind() == Kind.SUM || aggregate.kind() == Kind.AVG;
            if (sums && (firstSum == Totals.NO_SUM || firstSum == aggregate.index())) {
                firstSum = aggregate.index();
            } else if (aggregate.kind() != Kind.COUNT) {
                tallied.add(aggregate);
            }
        }
        this.summed = firstSum;
        this.books = countsDistinct ? books : null;
    }

    @Override
    public Totals createAccumulator() {
        Tally[] tallies = tallied.isEmpty() ? NO_TALLIES : new Tally[tallied.size()];
        for (int i = 0; i < tallies.length; i++) {
            tallies[i] = Tally.of(tallied.get(i));
        }
        return new Totals(summed, tallies);
    }

    @Override
    public Totals add(Row row, Totals totals) {
        totals.add(row);
        noteDistinct(totals);
        return totals;
    }

    @Override
    public Totals merge(Totals totals, Totals other) {
        totals.merge(other);
        noteDistinct(totals);
        return totals;
    }

    /** For the message that a full heap gives. */
    private void noteDistinct(Totals totals) {
        if (books == null) {
            return;
        }
        for (int i = 0; i < tallied.size(); i++) {
            if (totals.tally(i).valuesKept() > mostDistinct) {
                mostDistinct = totals.tally(i).valuesKept();
                books.get().mostDistinct.accumulateAndGet(mostDistinct, Math::max);
            }
        }
    }

    @Override
    public String[] getResult(Totals totals) {
        String[] cells = new String[aggregates.size()];
        int nextTally = 0;
        for (int i = 0; i < cells.length; i++) {
            Aggregate aggregate = aggregates.get(i);
            cells[i] =
                    switch (aggregate.kind()) {
                        case COUNT -> Long.toString(totals.rows());
                        case SUM, AVG ->
                                aggregate.index() == summed
                                        ? Tally.Sum.result(totals, aggregate.kind() == Kind.AVG)
                                        : totals.tally(nextTally++).result();
                        default -> totals.tally(nextTally++).result();
                    };
        }
        return cells;
    }
}
