package dev.tidemark.acceptance.install;

import static dev.tidemark.acceptance.install.Samples.assertIsTheReadmesResult;
import static dev.tidemark.acceptance.install.Samples.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.acceptance.install.Shell.Outcome;
import java.io.BufferedReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

/** What the pages have a reader type in the clone itself. */
@InAClone
class CheckoutTest {

    @Test
    void theFirstCommandBuildsAndThenRuns(Clone clone) {
        assertThat(clone.firstCommand.err()).startsWith("tidemark: building");
        assertIsTheReadmesResult(clone.firstCommand);
    }

    @Test
    void theReadmesJobRunsWithNoBuild(Clone clone) throws Exception {
        clone.checkout.write("Fares.java", sample("job"));

        assertThat(clone.checkout.run(sample("run the job")))
                .isEqualTo(new Outcome(0, sample("the job's output"), ""));
    }

    @Test
    void theCommandThatTestsIsOneThatMavenTakes(Clone clone) throws Exception {
        // With its modules it would come back here.
        assertThat(clone.checkout.run(sample("test").strip() + " --non-recursive").out())
                .contains("BUILD SUCCESS");
    }

    @Test
    void anExampleRunsWithPlainJava(Clone clone) throws Exception {
        assertThat(clone.checkout.run(sample("example")).out())
                .endsWith(sample("the example's output"));
    }

    @Test
    void theDemoBrokerPrintsACommandThatWorks(Clone clone) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String start = "exec " + sample("demo broker").replaceFirst(" *#.*\n", " " + port);
        Process broker = clone.checkout.command(start).redirectErrorStream(true).start();
        try (BufferedReader out = broker.inputReader()) {
            String welcome = "";
            while (!welcome.contains("Topic 'results'")) {
                String line = out.readLine();
                assertThat(line).as(welcome).isNotNull();
                welcome += line + "\n";
            }
            String command = welcome.replaceFirst("(?s).*Try:(.*)\nTopic 'results'.*", "$1");

            assertThat(clone.checkout.run(command + " --until-end").out().lines())
                    .startsWith("window_start,window_end,station,count,sum_fare")
                    .hasSizeGreaterThan(300);
        } finally {
            broker.destroy();
            broker.waitFor();
        }
    }
}
