package dev.tidemark.internal.flink.host;

import dev.tidemark.internal.flink.value.Shipped;

/**
 * The host of a single function.
 *
 * @param <F> the type of the user's function
 */
@SuppressWarnings("NullAway.Init")
public class OneFunction<F> extends FunctionHost {
    private static final long serialVersionUID = 1L;

    private final Shipped<?> shipped;
    protected transient F function;
    protected transient Results results;

    public OneFunction(Setup setup, Shipped<?> shipped) {
        super(setup);
        this.shipped = shipped;
    }

    @Override
    protected void onSetUp() {
        function = adopt(shipped);
        results = new Results();
    }
}
