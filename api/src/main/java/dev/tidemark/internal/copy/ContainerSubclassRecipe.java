package dev.tidemark.internal.copy;

import dev.tidemark.internal.reflect.ClassLayout;
import dev.tidemark.internal.reflect.Containers;
import dev.tidemark.internal.reflect.InheritedContainer;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies a user's subclass of one of the JDK's cloneable collections and maps. It calls the JDK's
 * own methods, since a constructor or an overridden {@code add} might count, filter or log a second
 * time.
 */
final class ContainerSubclassRecipe extends Recipe {
    private final InheritedContainer inherited;
    private final Field[] partFields;

    private ContainerSubclassRecipe(InheritedContainer inherited, Field[] partFields) {
        this.inherited = inherited;
        this.partFields = partFields;
    }

    static @Nullable Recipe of(Class<?> type) throws Uncopyable {
        Class<?> directSubclass = InheritedContainer.directSubclassOf(type);
        if (directSubclass == null) {
            return null;
        }
        List<Field> fields = ClassLayout.ownFields(type);
        FieldRecipe.open(type, fields);
        try {
            return new ContainerSubclassRecipe(
                    new InheritedContainer(directSubclass), FieldRecipe.partFields(fields));
        } catch (ReflectiveOperationException e) {
            throw Uncopyable.closed(type, directSubclass);
        }
    }

    @Override
    Draft begin(Object original) throws Throwable {
        @Nullable Object[] elements = inherited.contentsOf(original);
        int count = elements.length;
        @Nullable Object[] fieldsAfterElements = Arrays.copyOf(elements, count + partFields.length);
        for (int i = 0; i < partFields.length; i++) {
            fieldsAfterElements[count + i] = partFields[i].get(original);
        }
        Object early = inherited.emptyClone(original);
        return new Draft(original, fieldsAfterElements, early) {
            @Override
            Object finish() throws Throwable {
                for (int i = 0; i < partFields.length; i++) {
                    partFields[i].set(early, parts[count + i]);
                }
                inherited.refill(early, parts, count);
                return early;
            }

            @Override
            String nameOf(int part) {
                return part < count
                        ? Containers.nameOf(original, part)
                        : "." + partFields[part - count].getName();
            }

            @Override
            boolean isBorrowed(int part) {
                return part >= count
                        && ClassLayout.holdsEnclosingInstance(partFields[part - count]);
            }

            @Override
            boolean indexesParts() {
                return true;
            }
        };
    }
}
