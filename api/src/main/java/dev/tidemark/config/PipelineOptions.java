package dev.tidemark.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The settings of one job. */
public class PipelineOptions {

    /** The name of a job that {@code execute} gives none. */
    public static final ConfigOption<String> NAME =
            ConfigOptions.key("pipeline.name").stringType().noDefaultValue();

    /** The number of key groups. */
    public static final ConfigOption<Integer> MAX_PARALLELISM =
            ConfigOptions.key("pipeline.max-parallelism").intType().defaultValue(-1);

    /** See {@link ExecutionConfig#enableObjectReuse()}. */
    public static final ConfigOption<Boolean> OBJECT_REUSE =
            ConfigOptions.key("pipeline.object-reuse").booleanType().defaultValue(false);

    /** How often generators are asked for a watermark; zero means never. */
    public static final ConfigOption<Duration> AUTO_WATERMARK_INTERVAL =
            ConfigOptions.key("pipeline.auto-watermark-interval")
                    .durationType()
                    .defaultValue(Duration.ofMillis(200));

    /** The parameters that every rich function can read. */
    public static final ConfigOption<Map<String, String>> GLOBAL_JOB_PARAMETERS =
            ConfigOptions.key("pipeline.global-job-parameters").mapType().noDefaultValue();

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public static final ConfigOption<Boolean> GENERIC_TYPES =
            ConfigOptions.key("pipeline.generic-types").booleanType().defaultValue(true);

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public static final ConfigOption<Boolean> FORCE_KRYO =
            ConfigOptions.key("pipeline.force-kryo").booleanType().defaultValue(false);

    /** Has no effect: Tidemark has its own way of storing values, and no Kryo. */
    public static final ConfigOption<List<String>> SERIALIZATION_CONFIG =
            ConfigOptions.key("pipeline.serialization-config")
                    .stringType()
                    .asList()
                    .noDefaultValue();

    /** Has no effect: the engine decides which operators run together. */
    public static final ConfigOption<Boolean> OPERATOR_CHAINING =
            ConfigOptions.key("pipeline.operator-chaining.enabled")
                    .booleanType()
                    .defaultValue(true);

    /** Has no effect: an operator never needs a uid. */
    public static final ConfigOption<Boolean> AUTO_GENERATE_UIDS =
            ConfigOptions.key("pipeline.auto-generate-uids").booleanType().defaultValue(true);

    private PipelineOptions() {}
}
