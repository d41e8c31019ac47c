package dev.tidemark.conformance;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tidemark.kafka.KafkaSource;
import dev.tidemark.plan.Runner;
import dev.tidemark.time.WatermarkStrategy;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/** A module that an embedded job has on its class path, as it was built. */
record Product(ModuleDescriptor descriptor, JavaClasses classes) {

    static final Product TIME = containing(WatermarkStrategy.class);
    static final Product API = containing(Runner.class);
    static final Product KAFKA = containing(KafkaSource.class);
    static final Product ENGINE =
            containing(ServiceLoader.load(Runner.class).findFirst().orElseThrow().getClass());

    private static Product containing(Class<?> member) {
        URL location = member.getProtectionDomain().getCodeSource().getLocation();
        try {
            ModuleDescriptor descriptor =
                    ModuleFinder.of(Path.of(location.toURI()))
                            .findAll()
                            .iterator()
                            .next()
                            .descriptor();
            return new Product(descriptor, new ClassFileImporter().importUrl(location));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The packages that any user may import. */
    List<String> publicPackages() {
        return descriptor.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
    }

    /** The top-level classes that any user may import. */
    List<Class<?>> publicClasses() {
        List<String> packages = publicPackages();
        return classes.stream()
                .filter(type -> type.isTopLevelClass() && packages.contains(type.getPackageName()))
                .<Class<?>>map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .toList();
    }
}
