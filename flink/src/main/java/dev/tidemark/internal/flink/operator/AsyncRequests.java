package dev.tidemark.internal.flink.operator;

import dev.tidemark.async.AsyncFunction;
import dev.tidemark.async.AsyncRetryStrategy;
import dev.tidemark.async.ResultFuture;
import dev.tidemark.internal.flink.host.OneFunction;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.plan.Operation;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.flink.streaming.api.datastream.AsyncDataStream.OutputMode;
import org.apache.flink.streaming.api.operators.StreamOperatorFactory;
import org.apache.flink.streaming.api.operators.async.AsyncWaitOperatorFactory;
import org.jspecify.annotations.Nullable;

/** Our async function and its retries, for Flink's own operator. */
public final class AsyncRequests extends OneFunction<AsyncFunction<Object, Object>>
        implements org.apache.flink.streaming.api.functions.async.AsyncFunction<Object, Object> {
    private static final long serialVersionUID = 1L;

    private AsyncRequests(Setup setup, Shipped<?> function) {
        super(setup, function);
    }

    public static StreamOperatorFactory<Object> operator(
            Setup setup, Operation.Async async, Shipping shipping) {
        AsyncRequests requests = new AsyncRequests(setup, shipping.ship(async.function()));
        OutputMode mode = async.ordered() ? OutputMode.ORDERED : OutputMode.UNORDERED;
        return async.retries() == null
                ? new AsyncWaitOperatorFactory<>(
                        requests, async.timeoutMillis(), async.capacity(), mode)
                : new AsyncWaitOperatorFactory<>(
                        requests,
                        async.timeoutMillis(),
                        async.capacity(),
                        mode,
                        new Retries(shipping.ship(async.retries())));
    }

    @Override
    public void asyncInvoke(
            Object input,
            org.apache.flink.streaming.api.functions.async.ResultFuture<Object> result)
            throws Exception {
        function.asyncInvoke(input, new Answer(result));
    }

    @Override
    public void timeout(
            Object input,
            org.apache.flink.streaming.api.functions.async.ResultFuture<Object> result)
            throws Exception {
        function.timeout(input, new Answer(result));
    }

    private record Answer(org.apache.flink.streaming.api.functions.async.ResultFuture<Object> flink)
            implements ResultFuture<Object> {
        @Override
        public void complete(Collection<Object> result) {
            flink.complete(result);
        }

        @Override
        public void completeExceptionally(Throwable error) {
            flink.completeExceptionally(error);
        }
    }

    private static final class Retries
            implements org.apache.flink.streaming.api.functions.async.AsyncRetryStrategy<Object>,
                    org.apache.flink.streaming.api.functions.async.AsyncRetryPredicate<Object> {
        private static final long serialVersionUID = 1L;

        private final Shipped<?> shipped;
        private transient @Nullable AsyncRetryStrategy<Object> strategy;

        Retries(Shipped<?> shipped) {
            this.shipped = shipped;
        }

        @SuppressWarnings("unchecked")
        private AsyncRetryStrategy<Object> strategy() {
            if (strategy == null) {
                strategy = (AsyncRetryStrategy<Object>) shipped.unpack();
            }
            return strategy;
        }

        @Override
        public boolean canRetry(int attempts) {
            return strategy().canRetry(attempts);
        }

        @Override
        public long getBackoffTimeMillis(int attempts) {
            return strategy().getBackoffTimeMillis(attempts);
        }

        @Override
        public Retries getRetryPredicate() {
            return this;
        }

        @Override
        public Optional<Predicate<Collection<Object>>> resultPredicate() {
            return strategy().getRetryPredicate().resultPredicate();
        }

        @Override
        public Optional<Predicate<Throwable>> exceptionPredicate() {
            return strategy().getRetryPredicate().exceptionPredicate();
        }
    }
}
