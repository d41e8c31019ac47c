package dev.tidemark.acceptance.api;

import com.sun.source.util.JavacTask;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/** Compiled classes as a user's compiler sees them. None is loaded. */
final class Library {
    final Elements elements;
    final Types types;

    /** Each public signature that names a class which is not public API. */
    final Set<String> leaks = new TreeSet<>();

    private final Collection<String> publicPackages;

    Library(String classPath, Collection<String> publicPackages) {
        List<String> options = List.of("-proc:none", "-classpath", classPath);
        JavacTask compiler =
                (JavacTask)
                        ToolProvider.getSystemJavaCompiler()
                                .getTask(null, null, null, options, null, null);
        elements = compiler.getElements();
        types = compiler.getTypes();
        this.publicPackages = publicPackages;
    }

    Surface surfaceOf(Collection<String> packages) {
        Surface surface = new Surface();
        for (String name : packages) {
            addClassesIn(elements.getPackageElement(name), surface);
        }
        return surface;
    }

    private void addClassesIn(Element outer, Surface surface) {
        for (TypeElement type : ElementFilter.typesIn(outer.getEnclosedElements())) {
            if (isOffered(type)) {
                surface.entry(TypeNames.nameOf(type)).addAll(new ClassLines(this, type).all());
                addClassesIn(type, surface);
            }
        }
    }

    /** Whether users may name the class, be it ours or another library's. */
    boolean isApi(TypeElement type) {
        String home = elements.getPackageOf(type).getQualifiedName().toString();
        return !home.startsWith("dev.tidemark.")
                || (publicPackages.contains(home)
                        && isOffered(type)
                        && (!(type.getEnclosingElement() instanceof TypeElement outer)
                                || isApi(outer)));
    }

    static boolean isOffered(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        return (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED))
                && element.getAnnotationMirrors().stream()
                        .map(annotation -> annotation.getAnnotationType().toString())
                        .noneMatch("dev.tidemark.annotation.Internal"::equals);
    }
}
