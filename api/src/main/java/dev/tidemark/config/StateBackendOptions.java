package dev.tidemark.config;

/** The settings for where state is held. */
public class StateBackendOptions {

    /**
     * Usually {@code hashmap} or {@code rocksdb}. The embedded engine holds state on the heap in
     * either case, and warns of that for the second.
     */
    public static final ConfigOption<String> STATE_BACKEND =
            ConfigOptions.key("state.backend.type")
                    .stringType()
                    .defaultValue("hashmap")
                    .withDeprecatedKeys("state.backend");

    private StateBackendOptions() {}
}
