package dev.tidemark.internal.kafka.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoanTest {
    private final AtomicLong now = new AtomicLong();
    private final Semaphore looksAtClock = new Semaphore(0);
    private final CompletableFuture<String> invited = new CompletableFuture<>();
    private final Thread owner = new Thread(this::lend);
    private final Loan<String> loan = new Loan<>(owner, this::nanoTime);

    private long nanoTime() {
        if (Thread.currentThread().equals(owner)) {
            looksAtClock.release();
        }
        return now.get();
    }

    private void lend() {
        loan.lend("consumer", () -> invited.complete(loan.lent()));
    }

    @BeforeEach
    void startOwner() {
        owner.start();
        assertThat(invited.join()).isEqualTo("consumer");
    }

    @AfterEach
    void endOwner() throws InterruptedException {
        loan.end();
        owner.join();
    }

    private void assertOwnerHasItBack() throws InterruptedException {
        owner.join();
        assertThat(loan.lent()).isNull();
        assertThat(loan.borrow(item -> true)).isFalse();
    }

    @Test
    void useThatFindsNothingHandsItBack() throws InterruptedException {
        assertThat(loan.borrow(item -> false)).isFalse();

        assertOwnerHasItBack();
    }

    @Test
    void useThatThrowsHandsItBack() throws InterruptedException {
        assertThatThrownBy(() -> loan.borrow(item -> Integer.parseInt(item) > 0))
                .isInstanceOf(NumberFormatException.class);

        assertOwnerHasItBack();
    }

    @Test
    void ownerTakesItBackFromASubtaskThatStaysAway() throws InterruptedException {
        now.addAndGet(Loan.PATIENCE_NANOS);

        assertOwnerHasItBack();
    }

    @Test
    void useThatFindsSomethingRenewsTheLoan() throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            now.addAndGet(Loan.PATIENCE_NANOS - 1);
            // The second look shows that the first did not end the loan.
            looksAtClock.drainPermits();
            looksAtClock.acquire(2);

            assertThat(loan.borrow("consumer"::equals)).isTrue();
        }
    }

    @Test
    void endWaitsForAUseThatHasBegun() throws InterruptedException {
        boolean ownerWaited =
                loan.borrow(
                        item -> {
                            loan.end();
                            while (owner.isAlive() && owner.getState() != Thread.State.WAITING) {
                                LockSupport.parkNanos(100_000);
                            }
                            return owner.isAlive();
                        });

        assertThat(ownerWaited).isTrue();
        assertOwnerHasItBack();
    }
}
