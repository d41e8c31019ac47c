package dev.tidemark.time.merge;

import dev.tidemark.time.WatermarkGenerator;
import java.util.List;

/** The hidden side of our own generators. Runners reach it through {@link SavedGenerators}. */
public interface GeneratorAccess {

    /** As {@link SavedGenerators#save}. */
    List<Object> save(WatermarkGenerator<?> generator);

    /** As {@link SavedGenerators#restore}. */
    void restore(WatermarkGenerator<?> generator, List<?> saved);

    /** As {@link SavedGenerators#dependsOnClock}. */
    boolean dependsOnClock(WatermarkGenerator<?> generator);

    /** As {@link SavedGenerators#ignoresTheClock}. */
    boolean ignoresTheClock(WatermarkGenerator<?> generator);

    /** As {@link SavedGenerators#traitsOf}. */
    GeneratorTraits traitsOf(WatermarkGenerator<?> generator);
}
