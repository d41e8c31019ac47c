package dev.tidemark.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class OwnLoopTest {
    private static final int BUSY = OwnLoop.RECORDS_BEFORE_COPYING;

    private final IntUnaryOperator shared = new Doubling();

    private OwnLoop<IntUnaryOperator> loopFor(Class<?> function) {
        return new OwnLoop<>(shared, MethodHandles.lookup(), function);
    }

    @Test
    void takesAWorkingCopyOnlyOnceItIsBusy() {
        OwnLoop<IntUnaryOperator> loop = loopFor(String.class);

        assertThat(loop.forCalls(BUSY - 1)).isSameAs(shared);
        IntUnaryOperator copy = loop.forCalls(1);

        assertThat(copy.getClass().isHidden()).isTrue();
        assertThat(copy.applyAsInt(21)).isEqualTo(42);
        assertThat(loop.forCalls(BUSY)).isSameAs(copy);
    }

    @Test
    void makesOneCopyForEachClassOfFunction() {
        Class<?> forStrings = loopFor(String.class).forCalls(BUSY).getClass();

        assertThat(loopFor(String.class).forCalls(BUSY).getClass()).isSameAs(forStrings);
        assertThat(loopFor(Long.class).forCalls(BUSY).getClass()).isNotSameAs(forStrings);
    }

    @Test
    void keepsALoopWhoseClassFileCannotBeRead() {
        IntUnaryOperator generated = number -> number;

        assertThat(new OwnLoop<>(generated, MethodHandles.lookup(), String.class).forCalls(BUSY))
                .isSameAs(generated);
    }

    @Test
    void keepsALoopWhoseClassFileIsNotWhatWasLoaded() throws Exception {
        IntUnaryOperator decoded = new DecodingLoader().load();

        assertThat(new OwnLoop<>(decoded, MethodHandles.lookup(), String.class).forCalls(BUSY))
                .isSameAs(decoded);
    }

    /** Its resources are no valid class files, like those of an encrypted jar. */
    private static final class DecodingLoader extends ClassLoader {
        IntUnaryOperator load() throws Exception {
            try (InputStream file = Doubling.class.getResourceAsStream("Doubling.class")) {
                byte[] bytes = file.readAllBytes();
                var constructor =
                        defineClass(null, bytes, 0, bytes.length).getDeclaredConstructor();
                constructor.setAccessible(true);
                return (IntUnaryOperator) constructor.newInstance();
            }
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return new ByteArrayInputStream(new byte[64]);
        }
    }
}
