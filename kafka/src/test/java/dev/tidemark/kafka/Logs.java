package dev.tidemark.kafka;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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

/** What is logged in this JVM, by us and by Kafka, while a test listens. All else is dropped. */
public final class Logs implements AutoCloseable {
    private static final List<Logs> LISTENING = new CopyOnWriteArrayList<>();

    private final Level level;
    private final StringBuffer text = new StringBuffer();

    private Logs(Level level) {
        this.level = level;
    }

    /** Listens to this level and those above, until closed. */
    public static Logs capture(Level level) {
        Logs logs = new Logs(level);
        LISTENING.add(logs);
        return logs;
    }

    /** The stack trace of a failure, with all its causes. */
    public static String trace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    /** Each event as its level, its logger, its message and its stack trace. */
    public String text() {
        return text.toString();
    }

    @Override
    public void close() {
        LISTENING.remove(this);
    }

    private boolean wants(Level event) {
        return event.toInt() >= level.toInt();
    }

    public static final class Provider implements SLF4JServiceProvider {
        @Override
        public ILoggerFactory getLoggerFactory() {
            return Recorder::new;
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
            return "2.0.99";
        }

        @Override
        public void initialize() {}
    }

    private static final class Recorder extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1L;

        Recorder(String name) {
            this.name = name;
        }

        private static boolean isWanted(Level level) {
            return !LISTENING.isEmpty() && LISTENING.stream().anyMatch(logs -> logs.wants(level));
        }

        @Override
        public boolean isTraceEnabled() {
            return isWanted(Level.TRACE);
        }

        @Override
        public boolean isDebugEnabled() {
            return isWanted(Level.DEBUG);
        }

        @Override
        public boolean isInfoEnabled() {
            return isWanted(Level.INFO);
        }

        @Override
        public boolean isWarnEnabled() {
            return isWanted(Level.WARN);
        }

        @Override
        public boolean isErrorEnabled() {
            return isWanted(Level.ERROR);
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level, Marker marker, String pattern, Object[] arguments, Throwable cause) {
            String message = MessageFormatter.basicArrayFormat(pattern, arguments);
            String event = level + " " + name + " " + message + "\n";
            for (Logs logs : LISTENING) {
                if (logs.wants(level)) {
                    logs.text.append(cause == null ? event : event + Logs.trace(cause));
                }
            }
        }
    }
}
