package dev.tidemark.kafka;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tidemark.function.SerializableSupplier;
import dev.tidemark.serialization.AbstractDeserializationSchema;
import dev.tidemark.type.TypeInformation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads each message as the JSON of one object. It needs {@code jackson-databind} on the class
 * path, and uses the Jackson modules that are there too, such as the one for {@code java.time}.
 *
 * @param <T> the type of the records
 */
@SuppressWarnings("exports") // Whoever uses this class requires Jackson anyway.
public class JsonDeserializationSchema<T> extends AbstractDeserializationSchema<T> {
    private static final long serialVersionUID = 1L;

    /** The subtask's mapper, once the schema is open. */
    protected transient @Nullable ObjectMapper mapper;

    private final SerializableSupplier<ObjectMapper> mapperFactory;

    /** Reads objects of a class. */
    public JsonDeserializationSchema(Class<T> clazz) {
        this(TypeInformation.of(clazz));
    }

    /** Reads objects of a type. */
    public JsonDeserializationSchema(TypeInformation<T> typeInformation) {
        this(typeInformation, () -> new ObjectMapper().findAndRegisterModules());
    }

    /** Reads objects of a class, with a mapper of your own for each subtask. */
    public JsonDeserializationSchema(
            Class<T> clazz, SerializableSupplier<ObjectMapper> mapperFactory) {
        this(TypeInformation.of(clazz), mapperFactory);
    }

    /** Reads objects of a type, with a mapper of your own for each subtask. */
    public JsonDeserializationSchema(
            TypeInformation<T> typeInformation, SerializableSupplier<ObjectMapper> mapperFactory) {
        super(typeInformation);
        this.mapperFactory = mapperFactory;
    }

    @Override
    public void open(InitializationContext context) {
        mapper = mapperFactory.get();
    }

    @Override
    public @Nullable T deserialize(byte[] message) throws IOException {
        if (mapper == null) {
            mapper = mapperFactory.get();
        }
        return mapper.readValue(message, getProducedType().getTypeClass());
    }
}
