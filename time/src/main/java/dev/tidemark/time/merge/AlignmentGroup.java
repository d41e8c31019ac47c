package dev.tidemark.time.merge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The readers, of any sources and on any threads, that keep within a drift of each other. Each has
 * an {@link Alignment}. They share no lock: a reader writes its own fields and then reads the
 * others', so of one that falls asleep and one that makes progress, at least one sees the other.
 */
public final class AlignmentGroup {
    private static final long NOTHING = Long.MAX_VALUE;

    private Member[] members = new Member[0];

    /**
     * Adds a reader, which holds the others back until it first reports. All join before any reads.
     */
    public Member join(String source) {
        Member member = new Member(source);
        members = Arrays.copyOf(members, members.length + 1);
        members[members.length - 1] = member;
        return member;
    }

    /**
     * The partition that the others wait for.
     *
     * @param partition null for a reader that has not started
     */
    public record Holder(String source, @Nullable String partition) {}

    /** One reader's place in the group. */
    public final class Member {
        private final String source;
        private volatile long least = Long.MIN_VALUE;
        private volatile @Nullable String leastPartition;
        private volatile long awaited = NOTHING;
        private volatile Runnable wakeUp = () -> {};

        private Member(String source) {
            this.source = source;
        }

        /** Sets what any thread runs when a paused partition of this reader may go on. */
        public void onRelease(Runnable action) {
            wakeUp = action;
        }

        /** Who has the least watermark that was reported. Any thread may ask. */
        public Holder holder() {
            Member lowest = this;
            for (Member member : members) {
                if (member.least < lowest.least) {
                    lowest = member;
                }
            }
            return new Holder(lowest.source, lowest.leastPartition);
        }

        void report(long watermark, @Nullable String partition) {
            leastPartition = partition;
            if (watermark == least) {
                return;
            }
            least = watermark;
            long ofGroup = Math.min(watermark, leastOfOthers());
            for (Member member : members) {
                long needed = member.awaited;
                if (needed != NOTHING && needed <= ofGroup) {
                    member.wakeUp.run();
                }
            }
        }

        long leastOfOthers() {
            long lowest = Long.MAX_VALUE;
            for (Member member : members) {
                if (member != this) {
                    lowest = Math.min(lowest, member.least);
                }
            }
            return lowest;
        }

        /** Asks to be woken when the group's least watermark has come this far. */
        void await(long watermark) {
            awaited = watermark;
        }

        void stopAwaiting() {
            if (awaited != NOTHING) {
                awaited = NOTHING;
            }
        }
    }
}
