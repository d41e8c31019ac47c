package dev.tidemark.internal.flink;

import dev.tidemark.config.ExecutionConfig;
import dev.tidemark.internal.flink.host.Setup;
import dev.tidemark.internal.flink.source.CharacteristicOperator;
import dev.tidemark.internal.flink.source.FunctionSourceOperator;
import dev.tidemark.internal.flink.source.OutletOperator;
import dev.tidemark.internal.flink.source.PartitionedSource;
import dev.tidemark.internal.flink.value.JobClasses;
import dev.tidemark.internal.flink.value.Shipped;
import dev.tidemark.internal.flink.value.Shipping;
import dev.tidemark.internal.flink.value.ValueType;
import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Operation;
import dev.tidemark.plan.Plan;
import dev.tidemark.stream.TimeCharacteristic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.dag.Transformation;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.operators.ChainingStrategy;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorFactory;
import org.apache.flink.streaming.api.transformations.LegacySourceTransformation;
import org.apache.flink.streaming.api.transformations.OneInputTransformation;
import org.apache.flink.streaming.api.transformations.SourceTransformation;
import org.apache.flink.streaming.api.transformations.TwoInputTransformation;

/** Adds the nodes of one plan to a Flink environment. */
final class Translation {
    final Plan plan;
    final StreamExecutionEnvironment environment;
    final Shipping shipping;
    final ValueType type;

    private final Shipped<ExecutionConfig> config;
    private final Edges edges;
    private final Map<String, Integer> unnamedOfKind = new HashMap<>();

    private Translation(Plan plan, StreamExecutionEnvironment environment, JobClasses classes) {
        this.plan = plan;
        this.environment = environment;
        shipping = new Shipping(classes);
        type = shipping.valueType();
        config = Shipped.of(plan.config(), classes);
        edges = new Edges(shipping);
    }

    static void addTo(StreamExecutionEnvironment environment, Plan plan, JobClasses classes) {
        Translation job = new Translation(plan, environment, classes);
        plan.nodes().forEach(job::add);
    }

    Setup setupOf(Node node) {
        return new Setup(
                node.name(),
                type,
                config,
                environment.getCheckpointConfig().isCheckpointingEnabled());
    }

    private void add(Node node) {
        String uid = uidOf(node);
        Operation operation = node.operation();
        if (operation instanceof Operation.FunctionSource source) {
            var operator =
                    new FunctionSourceOperator(setupOf(node), shipping.ship(source.function()));
            var read =
                    new LegacySourceTransformation<>(
                            node.name(),
                            operator,
                            type,
                            node.parallelism(),
                            org.apache.flink.api.connector.source.Boundedness.CONTINUOUS_UNBOUNDED,
                            true);
            read.setChainingStrategy(ChainingStrategy.HEAD);
            register(read, node, node.name(), uid);
            edges.add(feedsReadFile(node) ? read : withCharacteristic(read, node, uid));
        } else if (operation instanceof Operation.PartitionedSource read) {
            Transformation<Object> records = partitioned(node, read, uid);
            edges.add(
                    read.obeysTimeCharacteristic()
                            ? withCharacteristic(records, node, uid)
                            : records);
        } else if (operation instanceof Operation.ReadSplits) {
            edges.add(withCharacteristic(operator(node, uid), node, uid));
        } else if (operation.isSink()) {
            Transformation<?> connector =
                    Connectors.sink(node, new DataStream<>(environment, edges.into(node, 0)), this);
            if (connector == null) {
                operator(node, uid);
            } else {
                describe(connector, node, node.name(), uid);
            }
            edges.addEnd();
        } else {
            edges.add(operator(node, uid));
        }
    }

    /**
     * Flink's own ids change with the parallelism, since they depend on what is chained. These
     * change only if an earlier operator of the same kind comes or goes.
     */
    private String uidOf(Node node) {
        String kind = node.operation().getClass().getSimpleName();
        return node.uid() != null
                ? node.uid()
                : "tidemark/" + kind + "/" + unnamedOfKind.merge(kind, 1, Integer::sum);
    }

    private boolean feedsReadFile(Node source) {
        return plan.nodes().stream()
                .anyMatch(
                        node ->
                                node.operation() instanceof Operation.ReadSplits
                                        && node.inputs().get(0).producer() == source.id());
    }

    private Transformation<Object> partitioned(
            Node node, Operation.PartitionedSource read, String uid) {
        Source<Object, ?, ?> source = Connectors.source(node, read, this);
        if (source == null) {
            source =
                    new PartitionedSource(
                            setupOf(node),
                            read,
                            sideOutputsOf(node),
                            environment
                                    .getConfiguration()
                                    .get(StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE),
                            shipping);
        }
        Transformation<Object> records =
                new SourceTransformation<>(
                        node.name(),
                        source,
                        PartitionedSource.flinkStrategy(read),
                        type.withoutCopies(),
                        node.parallelism());
        return follow(
                register(records, node, node.name(), uid),
                new OutletOperator(setupOf(node)),
                node,
                "outputs",
                uid);
    }

    Set<String> sideOutputsOf(Node producer) {
        Set<String> read = new HashSet<>();
        for (Node node : plan.nodes()) {
            for (Input input : node.inputs()) {
                if (input.producer() == producer.id() && input.sideOutput() != null) {
                    read.add(input.sideOutput());
                }
            }
        }
        return read;
    }

    private Transformation<Object> withCharacteristic(
            Transformation<Object> records, Node node, String uid) {
        if (plan.timeCharacteristic() == TimeCharacteristic.EventTime) {
            return records;
        }
        edges.sideOutputsComeFrom(node, records);
        return follow(
                records,
                new CharacteristicOperator(
                        plan.timeCharacteristic(), plan.config().getAutoWatermarkInterval()),
                node,
                "time",
                uid);
    }

    /** Chains one more operator of the same node to its first. */
    Transformation<Object> follow(
            Transformation<Object> input,
            OneInputStreamOperator<Object, Object> operator,
            Node node,
            String role,
            String uid) {
        String name = node.name() + " (" + role + ")";
        return register(
                new OneInputTransformation<>(input, name, operator, type, node.parallelism()),
                node,
                name,
                uid + "/" + role);
    }

    private Transformation<Object> operator(Node node, String uid) {
        KeySelector<Object, Object> firstKeys = edges.keysOf(node, 0);
        StreamOperatorFactory<Object> factory =
                Operators.create(node.operation(), setupOf(node), firstKeys, shipping);
        if (node.inputs().stream().allMatch(input -> input.port() == 0)) {
            var one =
                    new OneInputTransformation<>(
                            edges.into(node, 0), node.name(), factory, type, node.parallelism());
            if (node.keyed()) {
                one.setStateKeySelector(firstKeys);
                one.setStateKeyType(type.forKeys());
            }
            return register(one, node, node.name(), uid);
        }
        var two =
                new TwoInputTransformation<>(
                        edges.into(node, 0),
                        edges.into(node, 1),
                        node.name(),
                        factory,
                        type,
                        node.parallelism());
        if (node.keyed()) {
            two.setStateKeySelectors(firstKeys, edges.keysOf(node, 1));
            two.setStateKeyType(type.forKeys());
        }
        return register(two, node, node.name(), uid);
    }

    private Transformation<Object> register(
            Transformation<Object> step, Node node, String name, String uid) {
        describe(step, node, name, uid);
        environment.addOperator(step);
        return step;
    }

    private static void describe(Transformation<?> step, Node node, String name, String uid) {
        step.setName(name);
        step.setUid(uid);
        step.setParallelism(node.parallelism());
        // Left unsaid, Flink takes it from a savepoint, whatever the parallelism has become.
        if (node.maxParallelism()
                != KeyGroupRangeAssignment.computeDefaultMaxParallelism(node.parallelism())) {
            step.setMaxParallelism(node.maxParallelism());
        }
    }
}
