package dev.tidemark.cli.console;

import dev.tidemark.job.LateRecords;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Shows the engine's warnings on the console. Those about late records need {@code --verbose}: they
 * give advice for Java code, and the summary gives it for the command line.
 */
public final class EngineLog implements SLF4JServiceProvider {
    private static volatile @Nullable Console console;
    private static volatile boolean verbose;

    private static volatile ILoggerFactory loggers = ConsoleLogger::new;

    /**
     * Lets another factory make all loggers from now on, as a user's job needs more than warnings.
     */
    public static void handOverTo(ILoggerFactory factory) {
        loggers = factory;
    }

    /** Kafka's client and Flink log each step and retry. What matters of that, we say once. */
    public static boolean isTalkative(String logger) {
        return logger.startsWith("org.apache.kafka.")
                || logger.startsWith("org.apache.flink.")
                || logger.startsWith("org.apache.pekko.");
    }

    public static void sendTo(Console target, boolean everything) {
        console = target;
        verbose = everything;
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return name -> loggers.getLogger(name);
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }

    @Override
    public void initialize() {}

    private static final class ConsoleLogger extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1L;

        ConsoleLogger(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return false;
        }

        @Override
        public boolean isWarnEnabled() {
            return verbose || !(name.equals(LateRecords.class.getName()) || isTalkative(name));
        }

        @Override
        public boolean isErrorEnabled() {
            return verbose || !isTalkative(name);
        }

        @Override
        protected @Nullable String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable cause) {
            Console target = console;
            if (target != null) {
                String message = MessageFormatter.basicArrayFormat(pattern, arguments);
                target.warn(cause == null ? message : message + "\n" + cause);
            }
        }
    }
}
