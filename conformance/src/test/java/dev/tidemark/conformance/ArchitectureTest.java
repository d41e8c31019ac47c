package dev.tidemark.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tidemark.internal.flink.FlinkRunner;
import dev.tidemark.time.SystemClock;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String SCHEDULE = "dev.tidemark.engine.schedule";

    @Test
    void modulesDependOnlyOnThoseBeforeThem() {
        assertThat(ownModulesRequiredBy(Product.TIME)).isEmpty();
        assertThat(ownModulesRequiredBy(Product.API)).containsExactly("dev.tidemark.time");
        assertThat(ownModulesRequiredBy(Product.KAFKA)).containsExactly("dev.tidemark.api");
        assertThat(ownModulesRequiredBy(Product.ENGINE))
                .contains("dev.tidemark.api")
                .isSubsetOf("dev.tidemark.api", "dev.tidemark.time");
    }

    @Test
    void internalsAndThePlanAreNotExportedToUsers() {
        assertThat(
                        Stream.of(Product.TIME, Product.API, Product.ENGINE, Product.KAFKA)
                                .flatMap(module -> module.publicPackages().stream()))
                .contains("dev.tidemark.stream")
                .noneMatch(
                        name ->
                                name.matches(
                                        "dev\\.tidemark\\.(internal|plan|engine|time\\.merge).*"));
    }

    @Test
    void onlyStreamsBuildPlans() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.tidemark.stream", "dev.tidemark.plan")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.tidemark.plan")
                .check(Product.API.classes());
    }

    @Test
    void theFlinkRunnerNeedsNoEngineAndItsNameNeedsNoFlink() {
        JavaClasses runner =
                new ClassFileImporter()
                        .importUrl(
                                FlinkRunner.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation());

        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.tidemark.engine..")
                .check(runner);
        noClasses()
                .that()
                .belongToAnyOf(FlinkRunner.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.flink..")
                .check(runner);
    }

    @Test
    void engineReadsTheSystemClockOnlyInItsScheduler() {
        assertOnlyTheSchedulerDoes(ArchitectureTest::readsSystemClock);
    }

    @Test
    void engineCreatesThreadsOnlyInItsScheduler() {
        assertOnlyTheSchedulerDoes(ArchitectureTest::createsThread);
    }

    /** That the scheduler's own uses are found shows that the search works. */
    private static void assertOnlyTheSchedulerDoes(Predicate<JavaAccess<?>> action) {
        List<JavaAccess<?>> uses =
                Product.ENGINE.classes().stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(action)
                        .toList();

        assertThat(uses)
                .isNotEmpty()
                .filteredOn(use -> !use.getOriginOwner().getPackageName().equals(SCHEDULE))
                .extracting(JavaAccess::getDescription)
                .isEmpty();
    }

    private static boolean readsSystemClock(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        String member = access.getName();
        return (owner.isEquivalentTo(SystemClock.class) && !handsInTheClock(access))
                || (owner.isEquivalentTo(System.class)
                        && member.matches("currentTimeMillis|nanoTime"))
                || (owner.getPackageName().equals("java.time") && member.matches("now|system.*"));
    }

    /** The runner picks the clock that the rest of the engine is given, and does not read it. */
    private static boolean handsInTheClock(JavaAccess<?> access) {
        return access.getOriginOwner().getName().equals("dev.tidemark.engine.EmbeddedRunner")
                && access.getName().equals("getInstance");
    }

    private static boolean createsThread(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        String member = access.getName();
        return (owner.isAssignableTo(Thread.class) && member.matches("<init>|start"))
                || (owner.isAssignableTo(CompletableFuture.class)
                        && member.matches(".*Async|.*Timeout|delayedExecutor"))
                || Stream.of(
                                Executors.class,
                                ThreadPoolExecutor.class,
                                ScheduledThreadPoolExecutor.class,
                                ForkJoinPool.class,
                                ThreadFactory.class,
                                Timer.class)
                        .anyMatch(owner::isAssignableTo);
    }

    private static List<String> ownModulesRequiredBy(Product module) {
        return module.descriptor().requires().stream()
                .map(ModuleDescriptor.Requires::name)
                .filter(name -> name.startsWith("dev.tidemark"))
                .toList();
    }
}
