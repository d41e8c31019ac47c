package dev.tidemark.source;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Obeys a rate limiter without blocking. */
@FunctionalInterface
interface Throttle {
    RateLimiter NO_LIMIT = () -> CompletableFuture.completedFuture(null);

    /** Takes leave for one record. If there is none, the reader is woken when there will be. */
    boolean tryPass() throws Exception;

    static Throttle of(RateLimiter limiter, SourceReaderContext context) {
        if (limiter instanceof PerCheckpointRate && !context.isCheckpointing()) {
            throw new IllegalStateException(
                    "RateLimiterStrategy.perCheckpoint would stop the source for good, since the job takes no checkpoints. Call enableCheckpointing, or use perSecond.");
        }
        if (limiter == NO_LIMIT) {
            return () -> true;
        }
        if (limiter instanceof EvenRate rate) {
            rate.stagger((double) context.getIndexOfSubtask() / context.currentParallelism());
            return () -> rate.tryTake() || tryAfterCrediting(rate, context);
        }
        return new Awaiting(limiter, context);
    }

    private static boolean tryAfterCrediting(EvenRate rate, SourceReaderContext context) {
        rate.creditUpTo(context.clock().relativeTimeNanos());
        if (rate.tryTake()) {
            return true;
        }
        context.wakeUpAfter(rate.millisUntilNext());
        return false;
    }

    /** Follows a limiter of the user's own. */
    final class Awaiting implements Throttle {
        private final RateLimiter limiter;
        private final SourceReaderContext context;
        private @Nullable CompletableFuture<Void> asked;

        private Awaiting(RateLimiter limiter, SourceReaderContext context) {
            this.limiter = limiter;
            this.context = context;
        }

        @Override
        public boolean tryPass() throws InterruptedException, ExecutionException {
            CompletableFuture<Void> leave = asked != null ? asked : ask();
            if (!leave.isDone()) {
                asked = leave;
                return false;
            }
            asked = null;
            leave.get();
            return true;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // A failure is seen by the next read.
        private CompletableFuture<Void> ask() {
            CompletionStage<Void> stage = limiter.acquire();
            CompletableFuture<Void> leave = stage.toCompletableFuture();
            if (!leave.isDone()) {
                leave.whenComplete((nothing, failure) -> context.wakeUp());
            }
            return leave;
        }
    }
}
