package dev.tidemark.flink.cluster;

import dev.tidemark.kafka.broker.Broker;
import java.util.List;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.TransactionState;

/** Reads what jobs that have ended have committed. */
final class Committed {
    private Committed() {}

    /** A commit returns before the broker has marked it in the topic, which readers wait for. */
    static List<String> values(String topic) throws Exception {
        Broker broker = Broker.shared();
        var unmarked =
                new ListTransactionsOptions()
                        .filterStates(
                                List.of(
                                        TransactionState.PREPARE_COMMIT,
                                        TransactionState.PREPARE_ABORT));
        while (!broker.admin().listTransactions(unmarked).all().get().isEmpty()) {
            Thread.sleep(20);
        }
        return broker.values(topic);
    }
}
