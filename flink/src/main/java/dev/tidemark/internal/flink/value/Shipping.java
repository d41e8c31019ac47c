package dev.tidemark.internal.flink.value;

import dev.tidemark.function.Function;
import dev.tidemark.internal.reflect.Modules;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.api.common.ExecutionConfig.ClosureCleanerLevel;
import org.apache.flink.api.java.ClosureCleaner;
import org.jspecify.annotations.Nullable;

/**
 * Packs the objects of one job, and learns from them which classes its records and state are likely
 * to have. A class that it misses costs bytes, and nothing else.
 */
public final class Shipping {
    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;]+);");

    private final JobClasses classes;
    private final KnownClasses known = new KnownClasses();
    private final Set<Type> visited = new HashSet<>();

    public Shipping(JobClasses classes) {
        this.classes = classes;
    }

    /**
     * The type of every stream. Its serializers know what was shipped before the job is submitted.
     */
    public ValueType valueType() {
        return new ValueType(known, classes, Use.VALUES);
    }

    public <T> Shipped<T> ship(T object) {
        try {
            ClosureCleaner.clean(object, ClosureCleanerLevel.RECURSIVE, false);
        } catch (RuntimeException needsItsEnclosingInstance) {
            // That instance travels along then, or shipping says why it cannot.
        }
        return Shipped.of(object, classes, this::observe);
    }

    private void observe(Object part) {
        if (part instanceof SerializedLambda lambda) {
            visitNamedIn(lambda.getInstantiatedMethodType() + lambda.getImplMethodSignature());
            visitNamedIn("L" + lambda.getImplClass() + ";");
        } else {
            visit(part instanceof Class<?> type ? type : part.getClass());
        }
    }

    private void visitNamedIn(String signature) {
        for (Matcher name = CLASS_IN_SIGNATURE.matcher(signature); name.find(); ) {
            try {
                visit(classes.load(name.group(1).replace('/', '.')));
            } catch (ClassNotFoundException elsewhere) {
                // Its values will describe themselves.
            }
        }
    }

    private void visit(@Nullable Type type) {
        if (type == null || !visited.add(type)) {
            return;
        }
        if (type instanceof ParameterizedType generic) {
            visit(generic.getRawType());
            visitAll(generic.getActualTypeArguments());
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            visit(plain.getComponentType());
        } else if (type instanceof Class<?> plain && !Modules.isJdk(plain)) {
            try {
                visitClass(plain);
            } catch (LinkageError | TypeNotPresentException optionalDependency) {
                // A class may mention others that the job neither has nor needs.
            }
        }
    }

    private void visitClass(Class<?> type) {
        boolean isCode = Function.class.isAssignableFrom(type);
        if (!isCode) {
            known.add(type);
        }
        visit(type.getGenericSuperclass());
        visitAll(type.getGenericInterfaces());
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                visit(field.getGenericType());
            }
        }
        if (type.isSealed()) {
            visitAll(type.getPermittedSubclasses());
        }
        // Jobs tend to nest their records in the class that holds their functions.
        visitAll(type.getNestHost().getDeclaredClasses());
    }

    private void visitAll(Type[] types) {
        for (Type type : types) {
            visit(type);
        }
    }
}
