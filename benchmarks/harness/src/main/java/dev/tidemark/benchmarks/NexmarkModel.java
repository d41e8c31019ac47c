package dev.tidemark.benchmarks;

import dev.tidemark.benchmarks.workload.Nexmark;
import dev.tidemark.benchmarks.workload.Nexmark.Bid;
import dev.tidemark.benchmarks.workload.Nexmark.Listing;
import dev.tidemark.benchmarks.workload.Tally;
import dev.tidemark.benchmarks.workload.Task;
import dev.tidemark.benchmarks.workload.Totals;
import dev.tidemark.benchmarks.workload.Windows;
import java.util.HashMap;
import java.util.Map;

/** The right results of the Nexmark queries, from one pass over their input, which is in order. */
final class NexmarkModel {

    private NexmarkModel() {}

    static Totals totals(Task query, long events) {
        Tally tally = new Tally();
        Windows windows = query.windows();
        switch (query) {
            case Q5 -> hotItems(windows, events, tally);
            case Q7 -> highestBids(windows, events, tally);
            case Q8 -> newSellers(windows, events, tally);
            case Q11 -> sessions(windows, events, tally);
            default -> throw new IllegalArgumentException(query + " is not a Nexmark query.");
        }
        return tally.totals();
    }

    private static void hotItems(Windows windows, long events, Tally tally) {
        long size = bidsIn(windows.sizeMillis());
        long slide = bidsIn(windows.slideMillis());
        // A window has fewer auctions than this, and their numbers are consecutive.
        int slots = 1 << 13;
        for (long first = slide - size; first < events; first += slide) {
            int[] counts = new int[slots];
            long hottest = 0;
            for (long index = Math.max(first, 0); index < Math.min(first + size, events); index++) {
                long auction = Nexmark.bid(index).auction;
                hottest =
                        Math.max(hottest, Nexmark.pair(++counts[(int) (auction % slots)], auction));
            }
            tally.add(hottest);
        }
    }

    private static void highestBids(Windows windows, long events, Tally tally) {
        long size = bidsIn(windows.sizeMillis());
        for (long first = 0; first < events; first += size) {
            long highest = 0;
            for (long index = first; index < Math.min(first + size, events); index++) {
                highest = Math.max(highest, Nexmark.bid(index).rank());
            }
            tally.add(highest);
        }
    }

    private static void newSellers(Windows windows, long events, Tally tally) {
        Map<Long, Listing> newcomers = new HashMap<>();
        long window = 0;
        for (long index = 0; index < events; index++) {
            Listing listing = Nexmark.listing(index);
            if (listing.time / windows.sizeMillis() != window) {
                window = listing.time / windows.sizeMillis();
                newcomers.clear();
            }
            if (listing.name != null) {
                newcomers.put(listing.person, listing);
            } else {
                Listing seller = newcomers.remove(listing.person);
                if (seller != null) {
                    tally.add(seller.newcomer());
                }
            }
        }
    }

    private static void sessions(Windows windows, long events, Tally tally) {
        int people = (int) (Nexmark.ACTIVE_PEOPLE + events / Nexmark.BIDS_PER_ROUND + 1);
        int[] counts = new int[people];
        long[] lastTimes = new long[people];
        for (long index = 0; index < events; index++) {
            Bid bid = Nexmark.bid(index);
            int bidder = (int) bid.bidder;
            if (counts[bidder] > 0 && bid.time - lastTimes[bidder] > windows.sizeMillis()) {
                tally.add(Nexmark.pair(counts[bidder], bidder));
                counts[bidder] = 0;
            }
            counts[bidder]++;
            lastTimes[bidder] = bid.time;
        }
        for (int bidder = 0; bidder < people; bidder++) {
            if (counts[bidder] > 0) {
                tally.add(Nexmark.pair(counts[bidder], bidder));
            }
        }
    }

    private static long bidsIn(long millis) {
        return millis / Nexmark.ROUND_MILLIS * Nexmark.BIDS_PER_ROUND;
    }
}
