package dev.tidemark.internal.flink.operator;

/** A process function's methods, with their context and collector filled in. */
record Calls(OnRecord first, OnRecord second, OnTimer timer) {
    interface OnRecord {
        void onRecord(Object value) throws Exception;
    }

    interface OnTimer {
        void onTimer(long timestamp) throws Exception;
    }

    /** For a function of one input. */
    Calls(OnRecord only, OnTimer timer) {
        this(only, only, timer);
    }
}
