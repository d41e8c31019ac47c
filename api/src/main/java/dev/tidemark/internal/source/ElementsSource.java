package dev.tidemark.internal.source;

import dev.tidemark.internal.copy.Shareable;
import dev.tidemark.source.Boundedness;
import dev.tidemark.source.Source;
import dev.tidemark.source.SourceReader;
import dev.tidemark.source.SourceReaderContext;
import java.util.Collection;
import java.util.List;

/**
 * The source behind {@code fromData}: a contiguous range of the elements for each reader.
 *
 * @param <T> the type of the records, which need not be serializable
 */
public final class ElementsSource<T>
        implements Source<T, Range, SourceReader<T, Range>>, Shareable {

    private static final long serialVersionUID = 1L;

    private final Elements<T> elements;

    /** Takes a copy of the elements, of which none may be null. */
    public ElementsSource(Collection<? extends T> elements) {
        this.elements = new Elements<>(elements);
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public List<Range> listPartitions(int parallelism) {
        return elements.size() == 0
                ? List.of()
                : new Range(0, elements.size() - 1).cut(parallelism);
    }

    @Override
    public SourceReader<T, Range> createReader(SourceReaderContext context) {
        return Range.readerOf(elements.copies());
    }
}
