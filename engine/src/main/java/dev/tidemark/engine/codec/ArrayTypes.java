package dev.tidemark.engine.codec;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Arrays: their length, and then their elements. */
final class ArrayTypes {
    static final String FORM = "array";

    private ArrayTypes() {}

    static StoredType of(Class<?> type) {
        StoredType primitives = ofPrimitives(type.getTypeName());
        return primitives != null ? primitives : new OfObjects(type);
    }

    static @Nullable StoredType ofPrimitives(String name) {
        Primitive element =
                name.endsWith("[]") ? Primitive.named(name.substring(0, name.length() - 2)) : null;
        return element == null ? null : new OfPrimitives(name, element);
    }

    static final class OfPrimitives extends StoredType {
        private final Primitive element;

        OfPrimitives(String name, Primitive element) {
            super(JDK, name);
            this.element = element;
        }

        @Override
        int write(Frame frame, ValueWriter writer) {
            write(frame.value(), writer.out);
            return 0;
        }

        void write(Object array, ValueOutput out) {
            if (array instanceof long[] longs) {
                out.writeUnsigned(longs.length);
                for (long value : longs) {
                    out.writeLong(value);
                }
            } else if (array instanceof double[] doubles) {
                out.writeUnsigned(doubles.length);
                for (double value : doubles) {
                    out.writeDouble(value);
                }
            } else if (array instanceof int[] ints) {
                out.writeUnsigned(ints.length);
                for (int value : ints) {
                    out.writeInt(value);
                }
            } else if (array instanceof float[] floats) {
                out.writeUnsigned(floats.length);
                for (float value : floats) {
                    out.writeFloat(value);
                }
            } else if (array instanceof byte[] bytes) {
                out.writeBytes(bytes);
            } else {
                int length = Array.getLength(array);
                out.writeUnsigned(length);
                for (int i = 0; i < length; i++) {
                    element.write(Array.get(array, i), out);
                }
            }
        }

        @Override
        int read(Frame frame, ValueReader reader) {
            ValueInput in = reader.in;
            frame.value = element == Primitive.BYTE ? in.readBytes() : read(in, in.readCount());
            return 0;
        }

        private Object read(ValueInput in, int length) {
            switch (element) {
                case LONG -> {
                    long[] longs = new long[length];
                    for (int i = 0; i < length; i++) {
                        longs[i] = in.readLong();
                    }
                    return longs;
                }
                case DOUBLE -> {
                    double[] doubles = new double[length];
                    for (int i = 0; i < length; i++) {
                        doubles[i] = in.readDouble();
                    }
                    return doubles;
                }
                case INT -> {
                    int[] ints = new int[length];
                    for (int i = 0; i < length; i++) {
                        ints[i] = in.readInt();
                    }
                    return ints;
                }
                case FLOAT -> {
                    float[] floats = new float[length];
                    for (int i = 0; i < length; i++) {
                        floats[i] = in.readFloat();
                    }
                    return floats;
                }
                default -> {
                    Object array = Array.newInstance(element.type, length);
                    for (int i = 0; i < length; i++) {
                        Array.set(array, i, element.read(in));
                    }
                    return array;
                }
            }
        }
    }

    private static final class OfObjects extends StoredType {
        private final Class<?> element;

        OfObjects(Class<?> type) {
            super(FORM, ClassNames.of(type));
            this.element = type.getComponentType();
        }

        @Override
        int write(Frame frame, ValueWriter writer) {
            frame.parts = (Object[]) frame.value();
            writer.out.writeUnsigned(frame.parts.length);
            return frame.parts.length;
        }

        @Override
        int read(Frame frame, ValueReader reader) {
            frame.parts = (Object[]) Array.newInstance(element, reader.in.readCount());
            frame.value = frame.parts;
            return frame.parts.length;
        }
    }
}
