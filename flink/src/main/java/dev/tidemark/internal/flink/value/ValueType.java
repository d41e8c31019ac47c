package dev.tidemark.internal.flink.value;

import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/** The one type that Flink is told for everything, since a job need not state its types. */
public final class ValueType extends TypeInformation<Object> {
    private static final long serialVersionUID = 1L;

    private final KnownClasses known;
    private final JobClasses classes;
    private final Use use;

    ValueType(KnownClasses known, JobClasses classes, Use use) {
        this.known = known;
        this.classes = classes;
        this.use = use;
    }

    public JobClasses classes() {
        return classes;
    }

    /** For keys. RocksDB compares their bytes, which must not depend on what else a job holds. */
    public ValueType forKeys() {
        return new ValueType(new KnownClasses(), classes, Use.KEYS);
    }

    /** For a stream whose reader only passes records on, to be copied there. */
    public ValueType withoutCopies() {
        return new ValueType(known, classes, Use.PASSING);
    }

    public TypeSerializer<Object> serializer() {
        return new ValueSerializer(known, classes, use);
    }

    @Override
    public TypeSerializer<Object> createSerializer(SerializerConfig config) {
        return serializer();
    }

    @Override
    public Class<Object> getTypeClass() {
        return Object.class;
    }

    @Override
    public boolean isBasicType() {
        return false;
    }

    @Override
    public boolean isTupleType() {
        return false;
    }

    @Override
    public boolean isKeyType() {
        return true;
    }

    @Override
    public int getArity() {
        return 1;
    }

    @Override
    public int getTotalFields() {
        return 1;
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof ValueType;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueType;
    }

    @Override
    public int hashCode() {
        return 1;
    }

    @Override
    public String toString() {
        return "TidemarkValue";
    }
}
