package dev.tidemark.engine.state;

import dev.tidemark.engine.flow.Saturating;
import dev.tidemark.state.StateTtlConfig;
import dev.tidemark.time.Clock;
import org.jspecify.annotations.Nullable;

/** The rules of one state's time to live. */
final class Expiry {

    /** A value, list element or map value, with when it was last refreshed. */
    static final class Stamped {
        final @Nullable Object value;
        private long refreshedAt;

        Stamped(@Nullable Object value, long refreshedAt) {
            this.value = value;
            this.refreshedAt = refreshedAt;
        }

        long refreshedAt() {
            return refreshedAt;
        }
    }

    private final Clock clock;
    private final long lifeMillis;
    private final boolean readsRefresh;
    private final boolean showsExpired;

    Expiry(StateTtlConfig config, Clock clock) {
        this.clock = clock;
        this.lifeMillis = config.getTimeToLive().toMillis();
        this.readsRefresh = config.getUpdateType() == StateTtlConfig.UpdateType.OnReadAndWrite;
        this.showsExpired =
                config.getStateVisibility()
                        == StateTtlConfig.StateVisibility.ReturnExpiredIfNotCleanedUp;
    }

    Stamped stamp(@Nullable Object value) {
        return new Stamped(value, clock.absoluteTimeMillis());
    }

    boolean isExpired(Stamped stamped) {
        return Saturating.plus(stamped.refreshedAt, lifeMillis) <= clock.absoluteTimeMillis();
    }

    /** Notes a read, and says whether what was read lives on. If not, the caller removes it. */
    boolean survivesRead(Stamped stamped) {
        if (isExpired(stamped)) {
            return false;
        }
        if (readsRefresh) {
            stamped.refreshedAt = clock.absoluteTimeMillis();
        }
        return true;
    }

    /** Whether the read that removes something expired still returns it. */
    boolean showsExpired() {
        return showsExpired;
    }
}
