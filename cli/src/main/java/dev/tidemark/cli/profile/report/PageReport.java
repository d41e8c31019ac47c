package dev.tidemark.cli.profile.report;

import dev.tidemark.cli.profile.measure.BoundGrid;
import dev.tidemark.cli.profile.measure.Profile;
import dev.tidemark.cli.profile.measure.Sample;
import dev.tidemark.dashboard.internal.profile.ProfilePage;
import dev.tidemark.format.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Gathers what the {@link ProfilePage} draws. */
final class PageReport {
    /** The slider has this many stops from one round bound to the next. */
    private static final int STOPS_BETWEEN = 10;

    private static final int MOST_PARTS = 12;

    private PageReport() {}

    static String html(Report report) {
        Profile profile = report.profile;
        Map<String, @Nullable Object> data = JsonReport.of(report);
        data.put("zone", report.question.zone().getId());
        data.put("partition", report.question.partition());
        data.put("promise", report.promise());
        data.put("stops", stops(report));
        data.put("bins", BoundGrid.roundBoundsUpTo(profile.behind.max()));
        List<Profile.Part> parts = report.parts();
        List<String> names = new ArrayList<>();
        for (Profile.Part part : parts.subList(0, Math.min(parts.size(), MOST_PARTS))) {
            names.add(report.nameOf(part));
        }
        data.put("partition_names", names);
        List<Sample.Point> points = Objects.requireNonNull(profile.sample).points();
        putPoints(data, points, profile.oldest());
        String title = points.isEmpty() ? "No records" : points.get(0).row().origin().name();
        if (profile.sources() > 1) {
            title += " and " + (profile.sources() - 1) + " more";
        }
        return ProfilePage.render(title, data);
    }

    private static List<Object> stops(Report report) {
        SortedSet<Long> bounds = report.bounds();
        long[] round = BoundGrid.roundBoundsUpTo(bounds.last());
        for (int i = 1; i < round.length; i++) {
            for (int step = 1; step <= STOPS_BETWEEN; step++) {
                long between = round[i - 1] + (round[i] - round[i - 1]) * step / STOPS_BETWEEN;
                bounds.add(BoundGrid.roundUp(between));
            }
        }
        List<Object> stops = new ArrayList<>();
        for (long bound : bounds) {
            Map<String, @Nullable Object> stop = JsonReport.cost(report, bound);
            stop.put("text", Words.duration(bound));
            stops.add(stop);
        }
        return stops;
    }

    private static void putPoints(
            Map<String, @Nullable Object> data, List<Sample.Point> points, long oldest) {
        Map<String, Integer> places = new LinkedHashMap<>();
        List<Object> list = new ArrayList<>();
        for (Sample.Point point : points) {
            Origin origin = point.row().origin();
            long time = point.row().timestamp();
            list.add(
                    Arrays.<@Nullable Object>asList(
                            point.arrival(),
                            time - oldest,
                            point.first() ? null : point.front() - time,
                            point.boundToKeep(),
                            places.computeIfAbsent(
                                    Findings.beforeLine(origin), key -> places.size()),
                            point.row().line()));
        }
        data.put("places", places.keySet());
        data.put("points", list);
    }
}
