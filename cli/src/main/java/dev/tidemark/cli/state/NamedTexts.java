package dev.tidemark.cli.state;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Operator state of an operator with one subtask: a list in which names and values alternate. */
public final class NamedTexts {
    private final ListState<String> list;

    public NamedTexts(FunctionInitializationContext context, String name) throws Exception {
        list =
                context.getOperatorStateStore()
                        .getListState(new ListStateDescriptor<>(name, String.class));
    }

    /** Empty unless the operator was restored. */
    public Map<String, String> read() throws Exception {
        Map<String, String> texts = new LinkedHashMap<>();
        Iterable<String> saved = list.get();
        if (saved != null) {
            for (Iterator<String> next = saved.iterator(); next.hasNext(); ) {
                texts.put(next.next(), next.next());
            }
        }
        return texts;
    }

    public void write(Map<String, String> texts) throws Exception {
        List<String> alternating = new ArrayList<>();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            alternating.add(text.getKey());
            alternating.add(text.getValue());
        }
        list.update(alternating);
    }

    public static long number(Map<String, String> texts, String name) {
        return Long.parseLong(texts.getOrDefault(name, "0"));
    }
}
