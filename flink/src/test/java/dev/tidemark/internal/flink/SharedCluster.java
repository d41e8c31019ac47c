package dev.tidemark.internal.flink;

import dev.tidemark.stream.StreamExecutionEnvironment;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the local jobs of a test class on one cluster. */
final class SharedCluster implements BeforeAllCallback, AfterAllCallback {
    private LocalCluster cluster;

    static StreamExecutionEnvironment onFlink(int parallelism) {
        return StreamExecutionEnvironment.createLocalEnvironment(parallelism).setRunner("flink");
    }

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        cluster = LocalCluster.share(8);
    }

    @Override
    public void afterAll(ExtensionContext context) throws Exception {
        cluster.close();
    }
}
