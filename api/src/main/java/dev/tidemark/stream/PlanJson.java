package dev.tidemark.stream;

import dev.tidemark.plan.Input;
import dev.tidemark.plan.Node;
import dev.tidemark.plan.Routing;
import java.util.List;
import java.util.StringJoiner;

/** Writes a plan in the JSON form that Flink's plan viewers read. Ids count from 1. */
final class PlanJson {

    private PlanJson() {}

    static String of(List<Node> nodes) {
        StringJoiner json = new StringJoiner(", ", "{\n  \"nodes\" : [ ", " ]\n}");
        for (Node node : nodes) {
            json.add(nodeOf(node));
        }
        return json.toString();
    }

    private static String nodeOf(Node node) {
        StringJoiner fields =
                new StringJoiner(",\n    ", "{\n    ", "\n  }")
                        .add("\"id\" : " + (node.id() + 1))
                        .add("\"type\" : " + quoted(node.name()))
                        .add("\"pact\" : " + quoted(roleOf(node)))
                        .add("\"contents\" : " + quoted(node.name()))
                        .add("\"parallelism\" : " + node.parallelism());
        if (!node.inputs().isEmpty()) {
            StringJoiner inputs = new StringJoiner(", ", "\"predecessors\" : [ ", " ]");
            for (Input input : node.inputs()) {
                inputs.add(inputOf(input));
            }
            fields.add(inputs.toString());
        }
        return fields.toString();
    }

    private static String inputOf(Input input) {
        return new StringJoiner(",\n      ", "{\n      ", "\n    }")
                .add("\"id\" : " + (input.producer() + 1))
                .add("\"ship_strategy\" : " + quoted(strategyOf(input.routing())))
                .add("\"side\" : " + quoted(input.port() == 0 ? "first" : "second"))
                .toString();
    }

    private static String roleOf(Node node) {
        if (node.inputs().isEmpty()) {
            return "Data Source";
        }
        return node.operation().isSink() ? "Data Sink" : "Operator";
    }

    private static String strategyOf(Routing routing) {
        if (routing instanceof Routing.Fixed fixed) {
            return fixed.name();
        }
        return routing instanceof Routing.ByKey ? "HASH" : "CUSTOM";
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ') {
                quoted.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
