package dev.tidemark.engine.codec;

import static dev.tidemark.engine.codec.Sections.restored;
import static dev.tidemark.engine.codec.Sections.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ObjectGraphTest {

    private static class Base {
        private final String name;

        Base(String name) {
            this.name = name;
        }
    }

    private static final class Derived extends Base {
        private final int name;
        transient @Nullable Thread worker = Thread.currentThread();

        Derived(String text, int number) {
            super(text);
            name = number;
        }
    }

    @Test
    void privateFinalAndHiddenFieldsAreKeptAndTransientOnesAreNot() {
        Derived derived = restored(new Derived("base", 7));
        assertThat(derived.name).isEqualTo(7);
        assertThat(((Base) derived).name).isEqualTo("base");
        assertThat(derived.worker).isNull();
    }

    static final class Node {
        @Nullable Object next;
        final Set<Node> peers = new HashSet<>();
        @Nullable String title;

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node && Objects.equals(title, node.title);
        }

        @Override
        public int hashCode() {
            return Objects.requireNonNull(title).hashCode();
        }
    }

    record Box(Object content) {}

    @Test
    void sharedObjectsStayShared() {
        List<Object> all = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            all.addAll(List.of(DayOfWeek.MONDAY, new long[] {i}));
        }
        all.addAll(List.copyOf(all));
        List<Object> back = restored(all);
        for (int i = 0; i < 200; i++) {
            assertThat(back.get(200 + i)).isSameAs(back.get(i)).isEqualTo(all.get(i));
        }
    }

    @Test
    void aSetWithinACycleFindsItsElements() {
        Node first = new Node();
        Node second = new Node();
        first.title = "first";
        second.title = "second";
        first.peers.add(second);
        second.peers.add(first);

        Node back = restored(first);

        assertThat(back.peers.iterator().next().peers.contains(back)).isTrue();
    }

    @Test
    void aCycleMayPassThroughARecord() {
        Node node = new Node();
        List<Object> list = new ArrayList<>(List.of(node));
        Box box = new Box(list);
        node.next = box;
        list.add(box);

        Box back = restored(box);

        List<?> content = (List<?>) back.content();
        assertThat(((Node) content.get(0)).next == back && content.get(1) == back).isTrue();
    }

    @Test
    void aCycleThatCouldNotBeBuiltAgainIsRefusedWhenWritten() {
        Node node = new Node();
        Box outer = new Box(node);
        node.next = new Box(outer);
        assertThatThrownBy(() -> written(outer))
                .hasMessageContainingAll("$Box.content.next", "break the cycle");
    }

    @Test
    void depthNeedsNoStack() {
        Object chain = "end";
        for (int i = 0; i < 50_000; i++) {
            chain = new Box(new Object[] {chain});
        }
        int depth = 0;
        for (Object at = restored(chain);
                at instanceof Box box;
                at = ((Object[]) box.content())[0]) {
            depth++;
        }
        assertThat(depth).isEqualTo(50_000);
    }

    @Test
    void aRefusalNamesThePathAndTheRemedy() {
        Object value = new Box(new TreeMap<>(Map.of("k", List.of(1, Thread.currentThread()))));
        assertThatThrownBy(() -> written(value))
                .isInstanceOf(UnstorableValueException.class)
                .hasMessageContainingAll(
                        "java.lang.Thread at " + Box.class.getName() + ".content.values[0][1]",
                        "Mark the field transient");
    }

    static final class Recent extends LinkedHashMap<String, Integer> {
        private static final long serialVersionUID = 1L;
        private final int limit;
        int puts;

        Recent(int limit) {
            super(4, 0.75f, true);
            this.limit = limit;
        }

        @Override
        public Integer put(String key, Integer value) {
            puts++;
            return super.put(key, value);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return eldest.getKey().isEmpty() || size() > limit;
        }
    }

    @Test
    void aSubclassOfAMapKeepsItsFieldsAndItsOrderOfAccess() {
        Recent recent = new Recent(2);
        recent.put("a", 1);
        recent.put("b", 2);

        Recent back = restored(recent);
        assertThat(back.get("a")).isEqualTo(1);
        back.put("c", 3);

        assertThat(back.keySet()).containsExactly("a", "c");
        assertThat(back.puts).isEqualTo(3);
    }

    /** Keeps its keys where their identity hash puts them, as libraries' tables do with enums. */
    public static final class Table extends java.util.AbstractSet<Object> implements Serializable {
        private static final long serialVersionUID = 1L;
        private final transient Object[] cells = new Object[1 << 12];

        @Override
        public boolean add(Object key) {
            cells[key.hashCode() % cells.length] = key;
            return true;
        }

        @Override
        public boolean contains(Object key) {
            return key.equals(cells[key.hashCode() % cells.length]);
        }

        @Override
        public void clear() {
            Arrays.fill(cells, null);
        }

        @Override
        public Iterator<Object> iterator() {
            return Stream.of(cells).filter(Objects::nonNull).iterator();
        }

        @Override
        public int size() {
            return (int) Stream.of(cells).filter(Objects::nonNull).count();
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.writeObject(toArray());
        }
    }

    @Test
    void aLibrarysHashTableFindsKeysWhoseHashHasChanged() {
        Table table = new Table();
        table.add(new Object());
        Table back = restored(table);
        assertThat(back.contains(back.iterator().next())).isTrue();
    }

    static final Comparator<String> BY_LENGTH = (a, b) -> a.length() - b.length();

    static final class Longest {
        PriorityQueue<String> words =
                new PriorityQueue<>(Comparator.comparing(String::length).reversed());
        final TreeSet<Integer> numbers = new TreeSet<>((a, b) -> b.compareTo(a));
    }

    @Test
    void aLambdaIsFoundAgainInItsConstantOrItsConstructor() {
        assertThat(restored(new TreeSet<>(BY_LENGTH)).comparator()).isSameAs(BY_LENGTH);

        Longest back = restored(new Longest());
        back.words.addAll(List.of("a", "ccc", "bb"));
        back.numbers.addAll(List.of(1, 2));
        assertThat(back.words.peek()).isEqualTo("ccc");
        assertThat(back.numbers).containsExactly(2, 1);
    }

    @Test
    void anyOtherLambdaIsRefused() {
        Longest replaced = new Longest();
        replaced.words = new PriorityQueue<>(Comparator.comparing(String::toString).reversed());
        replaced.words.addAll(List.of("aa", "b"));
        assertThatThrownBy(() -> written(replaced))
                .hasMessageContainingAll(
                        "the lambda at", "$Longest.words.comparator()", "named class");
    }
}
