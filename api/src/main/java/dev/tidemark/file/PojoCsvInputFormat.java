package dev.tidemark.file;

import dev.tidemark.internal.Incurable;
import dev.tidemark.internal.reflect.Modules;
import dev.tidemark.internal.reflect.Pojos;
import dev.tidemark.type.PojoTypeInfo;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads each line of delimited text into a POJO, one column for each named field. Further columns
 * are left out. Quotes are ordinary characters, and only a {@code String} may be empty. A line that
 * does not fit fails the job.
 *
 * <p>A field may be a string, a boolean, a number, or a date, time or timestamp of {@code
 * java.sql}.
 *
 * @param <OUT> the type of the records
 */
public class PojoCsvInputFormat<OUT> extends DelimitedInputFormat<OUT> {

    /** What ends a line, unless another delimiter is given. A {@code \r} before it is dropped. */
    public static final String DEFAULT_LINE_DELIMITER = "\n";

    /** What separates the columns, unless another delimiter is given. */
    public static final String DEFAULT_FIELD_DELIMITER = ",";

    private static final long serialVersionUID = 1L;

    private record Column(Field field, Function<String, Object> parser) {}

    private final PojoTypeInfo<OUT> type;
    private final String[] fieldNames;
    private String fieldDelimiter;
    private boolean skipFirstLine;

    /** Made on opening, since fields and parsers cannot be serialized. */
    private transient List<Column> columns;

    private transient Constructor<OUT> constructor;

    /** Creates a format whose columns are the POJO's fields in alphabetical order. */
    public PojoCsvInputFormat(@Nullable Path filePath, PojoTypeInfo<OUT> pojoTypeInfo) {
        this(filePath, pojoTypeInfo, pojoTypeInfo.getFieldNames());
    }

    /** Creates a format whose columns are the named fields, in that order. */
    public PojoCsvInputFormat(
            @Nullable Path filePath, PojoTypeInfo<OUT> pojoTypeInfo, String[] fieldNames) {
        this(filePath, DEFAULT_LINE_DELIMITER, DEFAULT_FIELD_DELIMITER, pojoTypeInfo, fieldNames);
    }

    /** Like {@link #PojoCsvInputFormat(Path, PojoTypeInfo)}, with other delimiters. */
    public PojoCsvInputFormat(
            @Nullable Path filePath,
            String lineDelimiter,
            String fieldDelimiter,
            PojoTypeInfo<OUT> pojoTypeInfo) {
        this(filePath, lineDelimiter, fieldDelimiter, pojoTypeInfo, pojoTypeInfo.getFieldNames());
    }

    /** Like {@link #PojoCsvInputFormat(Path, PojoTypeInfo, String[])}, with other delimiters. */
    public PojoCsvInputFormat(
            @Nullable Path filePath,
            String lineDelimiter,
            String fieldDelimiter,
            PojoTypeInfo<OUT> pojoTypeInfo,
            String[] fieldNames) {
        super(filePath, null);
        this.type = pojoTypeInfo;
        this.fieldNames = fieldNames.clone();
        this.fieldDelimiter = notEmpty(fieldDelimiter);
        this.columns = findColumns();
        this.constructor = findConstructor();
        setDelimiter(lineDelimiter);
    }

    /** Sets the text that separates the columns. */
    public void setFieldDelimiter(String delimiter) {
        this.fieldDelimiter = notEmpty(delimiter);
    }

    /** Whether the first line of each file is left out. */
    public boolean isSkippingFirstLineAsHeader() {
        return skipFirstLine;
    }

    /** Sets whether the first line of each file is left out. By default it is read. */
    public void setSkipFirstLineAsHeader(boolean skipFirstLine) {
        this.skipFirstLine = skipFirstLine;
    }

    @Override
    public void open(FileInputSplit split) throws IOException {
        super.open(split);
        columns = findColumns();
        constructor = findConstructor();
        if (skipFirstLine && splitStart == 0) {
            readLine();
        }
    }

    @Override
    public @Nullable OUT readRecord(@Nullable OUT reuse, byte[] bytes, int offset, int numBytes)
            throws IOException {
        String line = lineOf(bytes, offset, numBytes);
        try {
            OUT record = constructor.newInstance();
            int start = 0;
            for (Column column : columns) {
                if (start > line.length()) {
                    throw Incurable.mark(
                            new IOException(
                                    "The line '"
                                            + line
                                            + "' has too few columns for "
                                            + Arrays.toString(fieldNames)
                                            + ", separated by '"
                                            + fieldDelimiter
                                            + "'."));
                }
                int delimiter = line.indexOf(fieldDelimiter, start);
                int end = delimiter < 0 ? line.length() : delimiter;
                column.field().set(record, parse(column, line.substring(start, end)));
                start = end + fieldDelimiter.length();
            }
            return record;
        } catch (ReflectiveOperationException e) {
            throw new IOException("Cannot make a " + type.getTypeClass().getName() + ".", e);
        }
    }

    private Object parse(Column column, String text) throws IOException {
        try {
            return column.parser().apply(text);
        } catch (IllegalArgumentException e) {
            Field field = column.field();
            throw new IOException(
                    "'"
                            + text
                            + "' does not fit the field '"
                            + field.getName()
                            + "', of type "
                            + field.getType().getSimpleName()
                            + "."
                            + (skipFirstLine
                                    ? ""
                                    : " If the line is a header, call setSkipFirstLineAsHeader(true)."),
                    e);
        }
    }

    private List<Column> findColumns() {
        List<Field> fields = Pojos.fieldsOf(type.getTypeClass());
        List<Column> found = new ArrayList<>();
        for (String name : fieldNames) {
            Class<?> fieldType = type.getTypeAt(name).getTypeClass();
            Function<String, Object> parser = CsvField.parserFor(fieldType);
            Field field =
                    fields.stream()
                            .filter(each -> each.getName().equals(name))
                            .findAny()
                            .orElse(null);
            if (parser == null || field == null) {
                throw new IllegalArgumentException(
                        "The field '"
                                + name
                                + "', of type "
                                + fieldType.getSimpleName()
                                + ", cannot be read from a column. Read a String or a number into a"
                                + " field of the POJO itself, and convert it in a map.");
            }
            if (!field.trySetAccessible()) {
                throw new IllegalArgumentException(
                        "Cannot set the field '"
                                + name
                                + "'. "
                                + Modules.howToOpen(field.getDeclaringClass()));
            }
            found.add(new Column(field, parser));
        }
        return found;
    }

    private Constructor<OUT> findConstructor() {
        try {
            return type.getTypeClass().getConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    type.getTypeClass().getName()
                            + " has no public constructor without arguments. Read lines with"
                            + " readTextFile, and make the records in a map.",
                    e);
        }
    }

    private static String notEmpty(String delimiter) {
        if (delimiter.isEmpty()) {
            throw new IllegalArgumentException("The field delimiter is empty. For CSV, use \",\".");
        }
        return delimiter;
    }

    @Override
    public String toString() {
        return "CSV input (" + getFilePath() + ")";
    }
}
