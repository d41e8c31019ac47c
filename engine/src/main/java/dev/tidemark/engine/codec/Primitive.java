package dev.tidemark.engine.codec;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** The primitive types, in fields and arrays, where they have no tag. */
enum Primitive {
    BOOLEAN(boolean.class, false),
    BYTE(byte.class, (byte) 0),
    SHORT(short.class, (short) 0),
    CHAR(char.class, '\0'),
    INT(int.class, 0),
    LONG(long.class, 0L),
    FLOAT(float.class, 0f),
    DOUBLE(double.class, 0d);

    final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // a boxed primitive
    final Object zero;

    Primitive(Class<?> type, Object zero) {
        this.type = type;
        this.zero = zero;
    }

    static @Nullable Primitive named(String name) {
        for (Primitive primitive : values()) {
            if (primitive.type.getName().equals(name)) {
                return primitive;
            }
        }
        return null;
    }

    /** Returns a number as one of a wider boxed type, or null if that could change a value. */
    static @Nullable Object widen(Object value, Class<?> wider) {
        boolean isSmall = value instanceof Byte || value instanceof Short;
        boolean fitsInt = isSmall || value instanceof Integer;
        if (wider == Short.class && value instanceof Byte number) {
            return number.shortValue();
        } else if (wider == Integer.class && isSmall) {
            return ((Number) value).intValue();
        } else if (wider == Long.class && fitsInt) {
            return ((Number) value).longValue();
        } else if (wider == Float.class && isSmall) {
            return ((Number) value).floatValue();
        } else if (wider == Double.class && (fitsInt || value instanceof Float)) {
            return ((Number) value).doubleValue();
        }
        return null;
    }

    void write(Object boxed, ValueOutput out) {
        switch (this) {
            case BOOLEAN -> out.writeBoolean((Boolean) boxed);
            case BYTE -> out.writeByte((Byte) boxed);
            case CHAR -> out.writeUnsigned((Character) boxed);
            case SHORT, INT, LONG -> out.writeLong(((Number) boxed).longValue());
            case FLOAT -> out.writeFloat((Float) boxed);
            case DOUBLE -> out.writeDouble((Double) boxed);
        }
    }

    Object read(ValueInput in) {
        return switch (this) {
            case BOOLEAN -> Boolean.valueOf(in.readBoolean());
            case BYTE -> Byte.valueOf(in.readByte());
            case SHORT -> Short.valueOf((short) in.readInt());
            case CHAR -> Character.valueOf((char) in.readUnsigned());
            case INT -> Integer.valueOf(in.readInt());
            case LONG -> Long.valueOf(in.readLong());
            case FLOAT -> Float.valueOf(in.readFloat());
            case DOUBLE -> Double.valueOf(in.readDouble());
        };
    }

    /** Writes a field of this type, and boxes none of the common ones. */
    void write(Field field, Object holder, ValueOutput out) throws IllegalAccessException {
        switch (this) {
            case INT -> out.writeInt(field.getInt(holder));
            case LONG -> out.writeLong(field.getLong(holder));
            case DOUBLE -> out.writeDouble(field.getDouble(holder));
            default -> write(field.get(holder), out);
        }
    }

    void read(Field field, Object holder, ValueInput in) throws IllegalAccessException {
        switch (this) {
            case INT -> field.setInt(holder, in.readInt());
            case LONG -> field.setLong(holder, in.readLong());
            case DOUBLE -> field.setDouble(holder, in.readDouble());
            default -> field.set(holder, read(in));
        }
    }
}
