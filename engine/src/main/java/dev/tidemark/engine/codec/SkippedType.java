package dev.tidemark.engine.codec;

import dev.tidemark.engine.codec.Dictionary.Description;
import java.util.List;

/** Reads past the values of a class that no longer fits, by their description alone. */
final class SkippedType extends StoredType {
    private final Throwable reason;
    private final StoredFields fields;

    SkippedType(Description description, Throwable reason) {
        super(description);
        this.reason = reason;
        this.fields = new StoredFields(description.details(), List.of());
    }

    @Override
    int write(Frame frame, ValueWriter writer) throws Throwable {
        throw reason;
    }

    @Override
    int read(Frame frame, ValueReader reader) throws Throwable {
        reader.fail(reason);
        switch (description.form()) {
            case EnumType.FORM, LibraryTypes.TEXT_FORM -> {
                reader.readText();
                return 0;
            }
            case ArrayTypes.FORM, PartsType.FORM -> {
                return reader.in.readCount();
            }
            case FieldsType.FORM -> {
                return fields.skipPrimitives(reader.in);
            }
            case ContainerSubclassType.FORM -> {
                reader.readInHead(frame);
                return fields.skipPrimitives(reader.in) + 1;
            }
            default -> throw StoredTypes.unknown(description);
        }
    }

    @Override
    String nameOf(Frame frame, int index) {
        return index < fields.references.length ? fields.nameOf(index) : super.nameOf(frame, index);
    }
}
