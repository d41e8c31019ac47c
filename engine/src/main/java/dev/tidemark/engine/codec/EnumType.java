package dev.tidemark.engine.codec;

import java.util.HashMap;
import java.util.Map;

/** An enum's constants, by name, so that they may be added to and reordered. */
final class EnumType extends StoredType {
    static final String FORM = "enum";

    private final Map<String, Object> constants = new HashMap<>();

    EnumType(Class<?> type) {
        super(FORM, ClassNames.of(enumOf(type)));
        for (Object constant : enumOf(type).getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
    }

    /** A constant with a body has a class of its own. */
    private static Class<?> enumOf(Class<?> type) {
        return type.isEnum() ? type : type.getSuperclass();
    }

    @Override
    int write(Frame frame, ValueWriter writer) {
        writer.writeText(((Enum<?>) frame.value()).name());
        return 0;
    }

    @Override
    int read(Frame frame, ValueReader reader) {
        String name = reader.readText();
        frame.value = constants.get(name);
        if (frame.value == null) {
            reader.fail(
                    new Misfit(
                            "it no longer has the constant "
                                    + name
                                    + ". Put it back"
                                    + Misfit.OR_START_EMPTY));
        }
        return 0;
    }

    @Override
    boolean hasIdentity() {
        return false;
    }
}
