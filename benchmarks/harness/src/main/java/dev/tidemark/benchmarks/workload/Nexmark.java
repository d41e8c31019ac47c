package dev.tidemark.benchmarks.workload;

import org.jspecify.annotations.Nullable;

/**
 * The input of the Nexmark queries: an auction site with 10,000 events a second, in order. Each
 * round of 50 has a new person, 3 new auctions and 46 bids. A query is given only the kinds of
 * event that it reads, and a record has no padding.
 */
public final class Nexmark {

    public static final int BIDS_PER_ROUND = 46;
    private static final int AUCTIONS_PER_ROUND = 3;
    public static final int ROUND_MILLIS = 5;

    /** Bids go to so many of the newest auctions. */
    private static final int OPEN_AUCTIONS = 100;

    /** Bidders and sellers are among so many of the newest people. */
    public static final int ACTIVE_PEOPLE = 1_000;

    /** The hot auction and the hot person change after so many new ones. */
    private static final int HOT_SPAN = 100;

    private static final int MAX_PRICE = 1_000_000;

    /** A bid. It is a POJO by Flink's rules. */
    public static final class Bid {
        public long auction;
        public long bidder;
        public long price;
        public long time;

        /** Orders bids by price, and then by bidder. */
        public long rank() {
            return pair(price, bidder);
        }
    }

    /** A new person, who has a name, or else a new auction of that person. */
    public static final class Listing {
        public long person;
        public @Nullable String name;
        public long time;

        /** The result for a person, which is never 0. It is 0 for an auction. */
        public long newcomer() {
            return name == null ? 0 : pair(name.length(), person);
        }
    }

    private Nexmark() {}

    /** Half go to the hot auction, and three in four come from the hot person. */
    public static Bid bid(long index) {
        long round = index / BIDS_PER_ROUND;
        long hash = Events.hash(index);
        long newestAuction = OPEN_AUCTIONS + round * AUCTIONS_PER_ROUND;
        Bid bid = new Bid();
        bid.auction =
                (hash & 4) == 0
                        ? newestAuction - newestAuction % HOT_SPAN
                        : newestAuction - Events.field(hash, 0, OPEN_AUCTIONS);
        bid.bidder = activePerson(round, hash);
        bid.price = 1 + Events.field(hash, 2, MAX_PRICE);
        bid.time = timeOf(round);
        return bid;
    }

    /** Three in four auctions are the hot person's. */
    public static Listing listing(long index) {
        long round = index / (1 + AUCTIONS_PER_ROUND);
        Listing listing = new Listing();
        if (index % (1 + AUCTIONS_PER_ROUND) == 0) {
            listing.person = ACTIVE_PEOPLE + round;
            listing.name = "person-" + listing.person;
        } else {
            listing.person = activePerson(round, Events.hash(index));
        }
        listing.time = timeOf(round);
        return listing;
    }

    /** A row of two numbers as one, which sorts by the first and then by the second. */
    public static long pair(long first, long second) {
        return first << 32 | second;
    }

    public static long second(long pair) {
        return pair & 0xFFFFFFFFL;
    }

    private static long activePerson(long round, long hash) {
        long newest = ACTIVE_PEOPLE + round;
        return (hash & 3) != 0
                ? newest - newest % HOT_SPAN
                : newest - Events.field(hash, 1, ACTIVE_PEOPLE);
    }

    private static long timeOf(long round) {
        return Events.START_MILLIS + round * ROUND_MILLIS;
    }
}
