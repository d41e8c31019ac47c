package dev.tidemark.benchmarks;

/** What is measured. Each engine has a module of its own, and so a class path of its own. */
enum Engine {
    TIDEMARK("Tidemark", "embedded"),
    RUNNER("Tidemark on Flink", "runner"),
    FLINK("Flink", "flink"),
    JET("Jet", "jet"),
    CONSUMER("a bare consumer loop", "kafka"),
    DUCKDB("DuckDB", "duckdb"),

    /** Tidemark with no dashboard, as the peer of Tidemark with one. */
    UNWATCHED("no dashboard", "dashboard"),

    /** The same job on Tidemark, as the peer of one that takes checkpoints. */
    UNPROTECTED("without checkpoints", "embedded");

    private final String title;
    private final String module;

    Engine(String title, String module) {
        this.title = title;
        this.module = module;
    }

    boolean isAnotherProduct() {
        return this == FLINK || this == JET || this == DUCKDB || this == CONSUMER;
    }

    String title() {
        return title;
    }

    /** The module's folder, and the last part of its package's name. */
    String module() {
        return module;
    }
}
