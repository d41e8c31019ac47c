package dev.tidemark.cli.profile.report;

import dev.tidemark.cli.profile.measure.Histogram;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.dashboard.internal.page.Json;
import dev.tidemark.format.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report for programs. Its names are kept for good. */
final class JsonReport {
    private static final int MOST_PARTS = 1000;

    private JsonReport() {}

    static String text(Report report) {
        return Json.of(of(report));
    }

    static Map<String, @Nullable Object> of(Report report) {
        Profile profile = report.profile;
        boolean any = profile.records() > 0;
        Map<String, @Nullable Object> json = disorder(new LinkedHashMap<>(), profile.lags);
        json.put("exact", !profile.hasTooManyProducers());
        json.put("rejected", report.rejected);
        json.put("min_time_ms", any ? profile.oldest() : null);
        json.put("max_time_ms", any ? profile.newest() : null);
        if (report.question.partition() != null) {
            json.put("mean_held_back_ms", profile.meanHeldBackMillis());
        }
        if (report.hasWindows()) {
            json.put("windows", report.question.windows());
            json.put("dropped_exact", report.dropsAreExact());
        }
        List<Object> trade = new ArrayList<>();
        for (long bound : report.bounds()) {
            trade.add(cost(report, bound));
        }
        json.put("trade", trade);
        Map<String, @Nullable Object> recommended = cost(report, report.recommended);
        recommended.put("flags", report.flags());
        recommended.put("java", report.java());
        json.put("recommended", any ? recommended : null);
        List<Profile.Part> parts = report.parts();
        json.put("partition_count", parts.size());
        json.put("partitions", parts(parts.subList(0, Math.min(parts.size(), MOST_PARTS))));
        json.put("stragglers", stragglers(profile));
        json.put("findings", findings(report));
        return json;
    }

    private static Map<String, @Nullable Object> disorder(
            Map<String, @Nullable Object> json, Histogram lags) {
        json.put("records", lags.count());
        json.put("out_of_order", lags.aboveZero());
        json.put("max_lag_ms", lags.max());
        if (lags.isWhole()) {
            List<Object> bounds = new ArrayList<>();
            for (double share : Report.SHARES) {
                Map<String, Object> bound = new LinkedHashMap<>();
                bound.put("completeness", BigDecimal.valueOf(share).stripTrailingZeros());
                bound.put("bound_ms", lags.quantile(share));
                bounds.add(bound);
            }
            json.put("bounds", bounds);
            json.put("median_lag_ms", lags.quantile(0.5));
        }
        return json;
    }

    static Map<String, @Nullable Object> cost(Report report, long bound) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("bound_ms", bound);
        json.put("behind", report.behind(bound));
        if (report.hasWindows()) {
            json.put("dropped", report.dropped(bound));
        }
        return json;
    }

    private static List<Object> parts(List<Profile.Part> parts) {
        List<Object> list = new ArrayList<>();
        for (Profile.Part part : parts) {
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            json.put("source", part.source());
            if (part.producer() != null) {
                json.put("producer", part.producer());
            }
            list.add(disorder(json, part.lags()));
        }
        return list;
    }

    private static List<Object> stragglers(Profile profile) {
        List<Object> list = new ArrayList<>();
        for (Profile.Straggler straggler : profile.stragglers()) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("lag_ms", straggler.lagMillis());
            json.put("time_ms", straggler.row().timestamp());
            putPlace(json, straggler.row().origin(), straggler.row().line());
            list.add(json);
        }
        return list;
    }

    private static List<Object> findings(Report report) {
        List<Object> list = new ArrayList<>();
        for (Finding finding : report.findings) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("kind", finding.kind());
            json.put("message", finding.message());
            if (finding.origin() != null) {
                putPlace(json, finding.origin(), finding.line());
            }
            list.add(json);
        }
        return list;
    }

    private static void putPlace(Map<String, Object> json, Origin origin, long line) {
        json.put("source", origin.name());
        json.put(origin.topic() == null ? "line" : "offset", line);
    }
}
