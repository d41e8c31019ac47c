package dev.tidemark.dashboard.internal.meters;

import dev.tidemark.internal.status.JobMetric;
import dev.tidemark.metrics.Counter;
import dev.tidemark.metrics.Gauge;
import dev.tidemark.metrics.Histogram;
import dev.tidemark.metrics.Meter;
import dev.tidemark.metrics.Metric;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The name and labels of one number, as Flink's Prometheus reporter would give them. */
record Series(String name, Map<String, String> labels) {
    private static final String OF_JOB = "flink.jobmanager.job.";
    private static final String OF_OPERATOR = "flink.taskmanager.job.task.operator.";
    private static final List<Double> QUANTILES = List.of(0.5, 0.75, 0.95, 0.98, 0.99, 0.999);

    /**
     * Adds the numbers of a metric, without reading them. Of two with one name, the first stays.
     */
    static void add(String jobName, JobMetric listed, Map<Series, DoubleSupplier> all) {
        Series series = new Series(nameOf(listed), labelsOf(jobName, listed));
        Metric metric = listed.metric();
        if (metric instanceof Counter counter) {
            all.putIfAbsent(series, () -> (double) counter.getCount());
        } else if (metric instanceof Gauge<?> gauge) {
            all.putIfAbsent(series, () -> numberOf(gauge.getValue()));
        } else if (metric instanceof Meter meter) {
            all.putIfAbsent(series, meter::getRate);
        } else if (metric instanceof Histogram histogram) {
            all.putIfAbsent(
                    new Series(series.name + ".count", series.labels),
                    () -> (double) histogram.getCount());
            for (double quantile : QUANTILES) {
                all.putIfAbsent(
                        series.with("quantile", Double.toString(quantile)),
                        () -> histogram.getStatistics().getQuantile(quantile));
            }
        }
    }

    /** A name as Prometheus spells it. */
    static String flat(String name) {
        return name.replace('.', '_');
    }

    private Series with(String label, String value) {
        Map<String, String> more = new HashMap<>(labels);
        more.put(label, value);
        return new Series(name, more);
    }

    private static String nameOf(JobMetric metric) {
        StringBuilder name =
                new StringBuilder(metric.operatorId() == JobMetric.NONE ? OF_JOB : OF_OPERATOR);
        for (String group : metric.groups()) {
            name.append(plain(group)).append('.');
        }
        return name.append(plain(metric.name())).toString();
    }

    private static Map<String, String> labelsOf(String jobName, JobMetric metric) {
        Map<String, String> labels = new HashMap<>();
        labels.put("job_name", jobName);
        if (metric.operatorId() != JobMetric.NONE) {
            labels.put("operator_id", Integer.toString(metric.operatorId()));
            labels.put("operator_name", metric.operatorName());
        }
        if (metric.subtask() != JobMetric.NONE) {
            labels.put("subtask_index", Integer.toString(metric.subtask()));
        }
        metric.labels()
                .forEach(
                        (key, value) -> {
                            String label = plain(key);
                            while (label.isEmpty()
                                    || !Character.isLetter(label.charAt(0))
                                    || label.equals("quantile")
                                    || labels.containsKey(label)) {
                                label = "user_" + label;
                            }
                            labels.put(label, value);
                        });
        return labels;
    }

    /** Leaves only what every monitoring system takes in a name. */
    private static String plain(String name) {
        char[] characters = name.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] > 'z' || !Character.isLetterOrDigit(characters[i])) {
                characters[i] = '_';
            }
        }
        return new String(characters);
    }

    private static double numberOf(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
