package dev.tidemark.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the operating system tells of the hardware and of processes. */
final class Machine {

    private Machine() {}

    static String describe() {
        OperatingSystemMXBean system =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return "%s cores of %s, %s GB of memory, %s on %s, %s %s. The standard workload has a heap of %s GB."
                .formatted(
                        system.getAvailableProcessors(),
                        field("/proc/cpuinfo", "model name").orElse("an unnamed processor"),
                        Math.round(system.getTotalMemorySize() / (double) (1L << 30)),
                        system.getName(),
                        system.getArch(),
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"),
                        WorkerProcess.HEAP_GIGABYTES);
    }

    /** The words that bind a command to one core. There are none where that cannot be done. */
    static List<String> oneCoreCommand() {
        boolean hasTaskset =
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "taskset")));
        return field("/proc/self/status", "Cpus_allowed_list")
                .filter(cores -> hasTaskset)
                .map(cores -> List.of("taskset", "-c", cores.split("\\D", 2)[0]))
                .orElse(List.of());
    }

    /** The most memory that a running process has had resident, or 0 if that is unknown. */
    static double peakMegabytes(Process process) {
        return field("/proc/" + process.pid() + "/status", "VmHWM")
                .map(kilobytes -> Long.parseLong(kilobytes.split(" ", 2)[0]) * 1024 / 1e6)
                .orElse(0.0);
    }

    private static Optional<String> field(String file, String name) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.startsWith(name))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException e) {
            // Only Linux has these files.
            return Optional.empty();
        }
    }
}
