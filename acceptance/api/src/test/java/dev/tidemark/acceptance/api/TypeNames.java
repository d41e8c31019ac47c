package dev.tidemark.acceptance.api;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types briefly, and the same way on every JDK, which their own toString does not. */
final class TypeNames {
    private final Consumer<TypeElement> onClass;

    /** Tells {@code onClass} of each class that it writes. */
    TypeNames(Consumer<TypeElement> onClass) {
        this.onClass = onClass;
    }

    static String nameOf(TypeElement type) {
        return type.getQualifiedName()
                .toString()
                .replaceFirst("^(dev\\.tidemark\\.|java\\.lang\\.(?=[A-Z]))", "");
    }

    String of(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
            case WILDCARD -> ofWildcard((WildcardType) type);
            case DECLARED, ERROR -> ofClass((DeclaredType) type);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    String ofAll(List<? extends TypeMirror> types, String separator) {
        return types.stream().map(this::of).collect(joining(separator));
    }

    String ofParameters(List<? extends TypeParameterElement> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.stream().map(this::ofParameter).collect(joining(", ", "<", ">"));
    }

    private String ofParameter(TypeParameterElement parameter) {
        String bounds = ofAll(parameter.getBounds(), " & ");
        return parameter.getSimpleName() + (bounds.equals("Object") ? "" : " extends " + bounds);
    }

    private String ofClass(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        onClass.accept(element);
        TypeMirror outer = type.getEnclosingType();
        String name =
                outer.getKind() == TypeKind.NONE
                        ? nameOf(element)
                        : of(outer) + "." + element.getSimpleName();
        List<? extends TypeMirror> arguments = type.getTypeArguments();
        return arguments.isEmpty() ? name : name + "<" + ofAll(arguments, ", ") + ">";
    }

    private String ofWildcard(WildcardType type) {
        if (type.getSuperBound() != null) {
            return "? super " + of(type.getSuperBound());
        }
        return type.getExtendsBound() == null ? "?" : "? extends " + of(type.getExtendsBound());
    }
}
