package dev.tidemark.internal.source;

import dev.tidemark.checkpoint.FunctionInitializationContext;
import dev.tidemark.state.ListState;
import dev.tidemark.state.ListStateDescriptor;
import dev.tidemark.type.BasicTypeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The position of a built-in source function, as lines of text in operator state. */
final class SavedLines {

    private final ListState<String> state;

    /** Every subtask is restored all lines, so that it can tell a fresh start from having none. */
    SavedLines(FunctionInitializationContext context, String name) throws Exception {
        state =
                context.getOperatorStateStore()
                        .getUnionListState(
                                new ListStateDescriptor<>(name, BasicTypeInfo.STRING_TYPE_INFO));
    }

    List<String> restored() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String line : Objects.requireNonNull(state.get())) {
            lines.add(line);
        }
        return lines;
    }

    void save(List<String> lines) throws Exception {
        state.update(lines);
    }
}
