package dev.tidemark.engine.codec;

import dev.tidemark.internal.reflect.Modules;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Classes of Avro, Protocol Buffers and Guava, whose fields are private workings that change with
 * each version. They are stored through their public methods, and found by name, shaded or not.
 */
final class LibraryTypes {
    static final String TEXT_FORM = "text";

    private LibraryTypes() {}

    static @Nullable StoredType of(Class<?> type) throws ReflectiveOperationException {
        if (StoredTypes.hasInterface(type, "protobuf.MessageLite")) {
            return asBytes(type, "parseFrom");
        }
        for (Class<?> base = type; !Modules.isJdk(base); base = base.getSuperclass()) {
            String name = base.getName();
            StoredType stored = null;
            if (name.endsWith("protobuf.ByteString")) {
                stored = asBytes(base, "copyFrom");
            } else if (name.contains("org.apache.avro.")) {
                stored = ofAvro(base, base == type);
            } else if (base.getPackageName().endsWith("google.common.collect")) {
                stored = GuavaTypes.of(base);
            }
            if (stored != null) {
                return stored;
            }
        }
        return null;
    }

    static StoredType parts(Class<?> type, PartsType.Split split, PartsType.Join join) {
        return new PartsType(PartsType.FORM, type.getName(), split, join);
    }

    private static StoredType asBytes(Class<?> type, String factoryName)
            throws NoSuchMethodException {
        Method toBytes = type.getMethod("toByteArray");
        Method factory = type.getMethod(factoryName, byte[].class);
        return parts(
                type,
                value -> new Object[] {toBytes.invoke(value)},
                parts -> factory.invoke(null, parts));
    }

    private static @Nullable StoredType ofAvro(Class<?> type, boolean isExact)
            throws ReflectiveOperationException {
        String name = type.getName().substring(type.getName().indexOf("org.apache.avro."));
        if (name.equals("org.apache.avro.Schema")) {
            return new AvroSchemaType(type);
        } else if (name.equals("org.apache.avro.generic.GenericData$AbstractArray")) {
            return avroArray(
                    Class.forName(
                            type.getName().replace("$Abstract", "$"),
                            false,
                            type.getClassLoader()));
        } else if (!isExact) {
            return null;
        }
        return switch (name) {
            case "org.apache.avro.generic.GenericData$Record" -> avroRecord(type);
            case "org.apache.avro.generic.GenericData$Array" -> avroArray(type);
            case "org.apache.avro.generic.GenericData$EnumSymbol" ->
                    withSchema(type, "toString", String.class);
            case "org.apache.avro.generic.GenericData$Fixed" ->
                    withSchema(type, "bytes", byte[].class);
            case "org.apache.avro.util.Utf8" -> {
                Constructor<?> constructor = type.getConstructor(String.class);
                yield parts(
                        type, value -> new Object[] {value.toString()}, constructor::newInstance);
            }
            default -> null;
        };
    }

    private static StoredType avroArray(Class<?> type) throws NoSuchMethodException {
        Method schemaOf = type.getMethod("getSchema");
        Constructor<?> constructor =
                type.getConstructor(schemaOf.getReturnType(), Collection.class);
        return parts(
                type,
                value ->
                        new Object[] {
                            schemaOf.invoke(value), new ArrayList<>((Collection<?>) value)
                        },
                constructor::newInstance);
    }

    private static StoredType withSchema(Class<?> type, String getter, Class<?> content)
            throws NoSuchMethodException {
        Method schemaOf = type.getMethod("getSchema");
        Method contentOf = type.getMethod(getter);
        Constructor<?> constructor = type.getConstructor(schemaOf.getReturnType(), content);
        return parts(
                type,
                value -> new Object[] {schemaOf.invoke(value), contentOf.invoke(value)},
                constructor::newInstance);
    }

    private static StoredType avroRecord(Class<?> type) throws NoSuchMethodException {
        Method schemaOf = type.getMethod("getSchema");
        Method fieldsOf = schemaOf.getReturnType().getMethod("getFields");
        Method get = type.getMethod("get", int.class);
        Method put = type.getMethod("put", int.class, Object.class);
        Constructor<?> constructor = type.getConstructor(schemaOf.getReturnType());
        return parts(
                type,
                record -> {
                    Object schema = schemaOf.invoke(record);
                    @Nullable Object[] parts =
                            new Object[1 + ((List<?>) fieldsOf.invoke(schema)).size()];
                    parts[0] = schema;
                    for (int i = 1; i < parts.length; i++) {
                        parts[i] = get.invoke(record, i - 1);
                    }
                    return parts;
                },
                parts -> {
                    Object record = constructor.newInstance(parts[0]);
                    for (int i = 1; i < parts.length; i++) {
                        put.invoke(record, i - 1, parts[i]);
                    }
                    return record;
                });
    }

    /** A schema is its JSON, which a section holds once, and parses once. */
    private static final class AvroSchemaType extends StoredType {
        private final Method parse;

        AvroSchemaType(Class<?> schema) throws NoSuchMethodException {
            super(TEXT_FORM, schema.getName());
            // The one way, in every version, to parse a schema without judging its names again.
            parse = schema.getMethod("parse", String.class, boolean.class);
        }

        @Override
        int write(Frame frame, ValueWriter writer) {
            writer.writeText(frame.value());
            return 0;
        }

        @Override
        int read(Frame frame, ValueReader reader) throws ReflectiveOperationException {
            String json = reader.readText();
            if (!reader.remembered().containsKey(json)) {
                reader.remembered().put(json, parse.invoke(null, json, false));
            }
            frame.value = reader.remembered().get(json);
            return 0;
        }

        @Override
        boolean hasIdentity() {
            return false;
        }
    }
}
