package dev.tidemark.acceptance.api;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * All that code may rely on in one class. What it inherits from a hidden class counts as its own,
 * and an override that changes nothing for callers is left out.
 */
final class ClassLines {
    /** Only runners implement its interfaces, so they may gain methods. */
    private static final String READ_ONLY = "dev.tidemark.status.";

    private final Library library;
    private final TypeElement type;
    private final TypeNames names;
    private final TypeNames unchecked = new TypeNames(named -> {});
    private final List<String> lines = new ArrayList<>();

    /** The class and all its supertypes. */
    private final Set<TypeElement> lineage = new LinkedHashSet<>();

    private final List<ExecutableElement> methods = new ArrayList<>();

    ClassLines(Library library, TypeElement type) {
        this.library = library;
        this.type = type;
        names =
                new TypeNames(
                        named -> {
                            if (!library.isApi(named)) {
                                library.leaks.add(type + " names " + named);
                            }
                        });
        addLineage(type);
    }

    private void addLineage(TypeElement next) {
        if (lineage.add(next)) {
            methods.addAll(ElementFilter.methodsIn(next.getEnclosedElements()));
            library.types.directSupertypes(next.asType()).forEach(up -> addLineage(classOf(up)));
        }
    }

    List<String> all() {
        lines.add(
                "(%s%s%s)"
                        .formatted(
                                modifiers(type, PROTECTED, STATIC, FINAL, SEALED)
                                        + (isAbstractClass() ? "abstract " : ""),
                                type.getKind().name().toLowerCase(Locale.ROOT),
                                names.ofParameters(type.getTypeParameters())));
        addSupertypes(type.asType());
        for (TypeElement owner : lineage) {
            if (owner.equals(type) || !library.isApi(owner)) {
                owner.getEnclosedElements().stream().filter(Library::isOffered).forEach(this::add);
            }
        }
        if (type.getKind() == ElementKind.RECORD
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .allMatch(Library::isOffered)) {
            // A pattern names them all, so even the old constructor would not excuse another.
            lines.add(
                    type.getRecordComponents().stream()
                            .map(Element::getSimpleName)
                            .collect(joining(", ", "components ", "")));
        }
        if (canBeImplemented()) {
            methods.stream()
                    .filter(this::isLeftAbstract)
                    .forEach(method -> lines.add(demand("implement", method)));
        }
        return lines;
    }

    private void addSupertypes(TypeMirror below) {
        for (TypeMirror above : library.types.directSupertypes(below)) {
            if (!library.isApi(classOf(above))) {
                addSupertypes(above);
            } else if (!unchecked.of(above).matches("Object|Record|Enum<.*")) {
                lines.add("is a " + names.of(above));
            }
        }
    }

    private void add(Element member) {
        if (member.getKind().isField() && member instanceof VariableElement field) {
            Object constant = field.getConstantValue();
            lines.add(
                    member.getKind() == ElementKind.ENUM_CONSTANT
                            ? field.getSimpleName().toString()
                            : modifiers(field, PROTECTED, STATIC, FINAL)
                                    + names.of(asMember(field))
                                    + " "
                                    + field.getSimpleName()
                                    + (constant == null ? "" : " = " + escaped(constant)));
        } else if (member instanceof ExecutableElement method && isWorthALine(method)) {
            String signature = signature(method, names);
            if (signature.contains("final ") && !inherited(method).isEmpty()) {
                lines.add(demand("not override", method));
            } else if (!(canBeImplemented() && isLeftAbstract(method))) {
                lines.add(signature);
            }
        }
    }

    private boolean isWorthALine(ExecutableElement method) {
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            return method.getEnclosingElement().equals(type);
        }
        if (type.getKind() == ElementKind.ENUM
                && method.getSimpleName().toString().matches("values|valueOf")) {
            return false;
        }
        String signature = signature(method, unchecked);
        return !isOverridden(method)
                && inherited(method).stream()
                        .noneMatch(above -> signature(above, unchecked).equals(signature));
    }

    /** The public methods that this one overrides. */
    private List<ExecutableElement> inherited(ExecutableElement method) {
        return methods.stream()
                .filter(above -> overrides(method, above) && Library.isOffered(above))
                .filter(above -> library.isApi((TypeElement) above.getEnclosingElement()))
                .toList();
    }

    private String demand(String verb, ExecutableElement method) {
        return Surface.DEMAND + verb + " " + signature(method, unchecked);
    }

    private boolean isLeftAbstract(ExecutableElement method) {
        return method.getModifiers().contains(ABSTRACT)
                && method.getDefaultValue() == null
                && !isOverridden(method);
    }

    private boolean isOverridden(ExecutableElement method) {
        return methods.stream().anyMatch(other -> overrides(other, method));
    }

    private boolean overrides(ExecutableElement lower, ExecutableElement upper) {
        return lower.getSimpleName().equals(upper.getSimpleName())
                && library.elements.overrides(lower, upper, type);
    }

    private boolean isAbstractClass() {
        return type.getKind() == ElementKind.CLASS && type.getModifiers().contains(ABSTRACT);
    }

    private boolean canBeImplemented() {
        return (isAbstractClass() || type.getKind().isInterface())
                && !type.getModifiers().contains(SEALED)
                && !type.getQualifiedName().toString().startsWith(READ_ONLY);
    }

    private String signature(ExecutableElement method, TypeNames writer) {
        ExecutableType seen = (ExecutableType) asMember(method);
        String generics = writer.ofParameters(method.getTypeParameters());
        String parameters = writer.ofAll(seen.getParameterTypes(), ", ");
        String thrown =
                seen.getThrownTypes().stream().map(writer::of).sorted().collect(joining(", "));
        // In a final class it makes no difference whether a method is final.
        boolean canBeExtended = !type.getModifiers().contains(FINAL);
        return modifiers(method, PROTECTED, STATIC)
                + (canBeExtended ? modifiers(method, FINAL) : "")
                + (generics.isEmpty() ? "" : generics + " ")
                + (method.getKind() == ElementKind.CONSTRUCTOR
                        ? "new"
                        : writer.of(seen.getReturnType()) + " " + method.getSimpleName())
                + "("
                + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
                + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private TypeMirror asMember(Element member) {
        return library.types.asMemberOf((DeclaredType) type.asType(), member);
    }

    private static TypeElement classOf(TypeMirror mirror) {
        return (TypeElement) ((DeclaredType) mirror).asElement();
    }

    private static String modifiers(Element element, Modifier... ofInterest) {
        return Stream.of(ofInterest)
                .filter(element.getModifiers()::contains)
                .map(modifier -> modifier + " ")
                .collect(joining());
    }

    private static String escaped(Object constant) {
        return constant instanceof String || constant instanceof Character
                ? '"' + constant.toString().replace("\n", "\\n").replace("\r", "\\r") + '"'
                : constant.toString();
    }
}
