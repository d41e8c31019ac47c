package dev.tidemark.internal.type;

import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.tuple.Tuple;
import dev.tidemark.type.ResultTypeQueryable;
import dev.tidemark.type.TupleTypeInfo;
import dev.tidemark.type.TypeInformation;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the type of a stream. It never fails: what it cannot find is described as Object. */
public final class TypeInference {
    private TypeInference() {}

    /** Describes the class of a value, and a tuple by the values of its fields. */
    public static <T> TypeInformation<T> ofValue(@Nullable T value) {
        if (value == null) {
            return TypeAnalysis.unknown();
        }
        if (value instanceof Tuple tuple
                && Pojos.tupleClassOf(tuple.getClass()) == tuple.getClass()) {
            TypeInformation<?>[] fields = new TypeInformation<?>[tuple.getArity()];
            for (int i = 0; i < fields.length; i++) {
                fields[i] = ofValue(tuple.<Object>getField(i));
            }
            return TypeAnalysis.cast(new TupleTypeInfo<>(tuple.getClass(), fields));
        }
        return TypeAnalysis.describe(value.getClass());
    }

    /**
     * Describes what a function produces.
     *
     * @param declaringType a generic class or interface that the function extends
     * @param index the position of the type parameter of {@code declaringType} that is produced
     */
    public static <T> TypeInformation<T> ofTypeArgument(
            Object function, Class<?> declaringType, int index) {
        if (function instanceof ResultTypeQueryable<?> queryable) {
            TypeInformation<?> stated = queryable.getProducedType();
            if (stated != null) {
                return TypeAnalysis.cast(stated);
            }
        }
        try {
            TypeInformation<T> declared =
                    TypeAnalysis.describeArgument(function.getClass(), declaringType, index);
            if (declared.getTypeClass() == Object.class
                    && isSerializableLambda(function)
                    && isReturned(declaringType, index)) {
                return TypeAnalysis.describe(returnTypeOf(function));
            }
            return declared;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            // A closed package or a missing optional class only leaves the type unknown.
            return TypeAnalysis.unknown();
        }
    }

    /** Describes what a class gives as a type argument to one of its supertypes. */
    public static <T> TypeInformation<T> ofDeclaredArgument(
            Class<?> type, Class<?> declaringType, int index) {
        try {
            return TypeAnalysis.describeArgument(type, declaringType, index);
        } catch (RuntimeException | LinkageError e) {
            return TypeAnalysis.unknown();
        }
    }

    private static boolean isSerializableLambda(Object function) {
        return function.getClass().isSynthetic() && function instanceof Serializable;
    }

    private static boolean isReturned(Class<?> declaringType, int index) {
        for (Method method : declaringType.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                return method.getGenericReturnType()
                        .equals(declaringType.getTypeParameters()[index]);
            }
        }
        return false;
    }

    private static Class<?> returnTypeOf(Object lambda) throws ReflectiveOperationException {
        Method writeReplace = lambda.getClass().getDeclaredMethod("writeReplace");
        writeReplace.setAccessible(true);
        String signature =
                ((SerializedLambda) writeReplace.invoke(lambda)).getInstantiatedMethodType();
        String descriptor = signature.substring(signature.indexOf(')') + 1).replace('/', '.');
        String name =
                descriptor.startsWith("L")
                        ? descriptor.substring(1, descriptor.length() - 1)
                        : descriptor;
        return Class.forName(name, false, lambda.getClass().getClassLoader());
    }
}
