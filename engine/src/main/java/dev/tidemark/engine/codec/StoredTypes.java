package dev.tidemark.engine.codec;

import dev.tidemark.engine.checkpoint.RestoreException;
import dev.tidemark.engine.codec.Dictionary.Description;
import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.Modules;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses how a class is stored, and how what a section describes is read. */
final class StoredTypes {
    /** What belongs to the running job, and would drag all of it into the checkpoint. */
    private static final List<String> LIVE_INTERFACES =
            List.of(
                    "dev.tidemark.state.State",
                    "dev.tidemark.function.RuntimeContext",
                    "dev.tidemark.function.Collector",
                    "org.slf4j.Logger");

    private static final String KEEP_IT_OUT =
            " Mark the field transient or static, or keep the data in a class of your own.";

    private static final ClassValue<StoredType> BY_CLASS =
            new ClassValue<>() {
                @Override
                protected StoredType computeValue(Class<?> type) {
                    try {
                        return choose(type);
                    } catch (Misfit
                            | ReflectiveOperationException
                            | TypeNotPresentException
                            | LinkageError e) {
                        return new Refused(type, e);
                    }
                }
            };

    private StoredTypes() {}

    static StoredType of(Class<?> type) {
        return BY_CLASS.get(type);
    }

    /** If the class is gone or has become something else, the result reads past its values. */
    static StoredType described(Description stored, ClassLoader classLoader) {
        if (stored.form().equals(StoredType.JDK)) {
            StoredType type = jdkType(stored.name());
            if (type == null) {
                throw unknown(stored);
            }
            return type;
        }
        try {
            StoredType current = of(ClassNames.load(stored.name(), classLoader));
            if (current instanceof Refused refused) {
                return new SkippedType(stored, refused.reason);
            } else if (!current.description.form().equals(stored.form())) {
                throw new Misfit(
                        "it has become another kind of class. Change it back"
                                + Misfit.OR_START_EMPTY);
            }
            return current instanceof FieldsType fields ? fields.reading(stored) : current;
        } catch (Misfit | LinkageError e) {
            return new SkippedType(stored, e);
        }
    }

    static RestoreException unknown(Description stored) {
        return new RestoreException(
                "The saved state holds a '"
                        + stored.name()
                        + "' in the form '"
                        + stored.form()
                        + "', which this version of Tidemark does not know. Run the job with the"
                        + " version that saved it, or a later one.");
    }

    /** Whether a class implements an interface whose name ends so, as a shaded one's does. */
    static boolean hasInterface(Class<?> type, String name) {
        for (Class<?> base = type; base != null; base = base.getSuperclass()) {
            for (Class<?> face : base.getInterfaces()) {
                if (face.getName().endsWith(name) || hasInterface(face, name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static StoredType choose(Class<?> type) throws Misfit, ReflectiveOperationException {
        if (type.isArray()) {
            return ArrayTypes.of(type);
        } else if (Origins.isLambda(type) || type == Origins.Origin.class) {
            return Origins.TYPE;
        }
        StoredType chosen = Modules.isJdk(type) ? forJdkClass(type) : forOtherClass(type);
        if (chosen != null) {
            return chosen;
        }
        Class<?> base = ClassLayout.jdkBase(type);
        throw new Misfit(
                (base == type ? "it" : "it extends " + base.getName() + ", which")
                        + " keeps its state inside the JDK."
                        + KEEP_IT_OUT);
    }

    private static @Nullable StoredType forJdkClass(Class<?> type) {
        if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            String name = ContainerTypes.nameOf(type);
            return name == null ? null : ContainerTypes.named(name);
        }
        StoredType holder = HolderTypes.of(type);
        if (holder != null) {
            return holder;
        }
        return Enum.class.isAssignableFrom(type) ? new EnumType(type) : JdkValueTypes.of(type);
    }

    private static @Nullable StoredType forOtherClass(Class<?> type)
            throws Misfit, ReflectiveOperationException {
        if (Enum.class.isAssignableFrom(type)) {
            return new EnumType(type);
        }
        for (String live : LIVE_INTERFACES) {
            if (hasInterface(type, live)) {
                throw new Misfit("it is part of the running job, and no data." + KEEP_IT_OUT);
            }
        }
        if (type.isHidden()) {
            throw new Misfit("its class has no name to be found by." + KEEP_IT_OUT);
        } else if (type.isRecord()) {
            return RecordType.of(type);
        }
        StoredType library = LibraryTypes.of(type);
        if (library != null) {
            return library;
        }
        return ClassLayout.isTransparent(type)
                ? ObjectType.of(type)
                : ContainerSubclassType.of(type);
    }

    private static @Nullable StoredType jdkType(String name) {
        if (name.equals(Origins.TYPE.description.name())) {
            return Origins.TYPE;
        }
        StoredType type = ArrayTypes.ofPrimitives(name);
        type = type != null ? type : ContainerTypes.named(name);
        type = type != null ? type : HolderTypes.named(name);
        return type != null ? type : JdkValueTypes.named(name);
    }

    /** A class that cannot be stored. It fails where a value is met, so the error has a path. */
    private static final class Refused extends StoredType {
        final Throwable reason;

        Refused(Class<?> type, Throwable reason) {
            super("refused", type.getName());
            this.reason = reason;
        }

        @Override
        int write(Frame frame, ValueWriter writer) throws Throwable {
            throw reason;
        }

        @Override
        int read(Frame frame, ValueReader reader) throws Throwable {
            throw reason;
        }
    }
}
