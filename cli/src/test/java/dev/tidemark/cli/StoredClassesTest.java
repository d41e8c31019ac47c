package dev.tidemark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tidemark.internal.StoredClasses;
import dev.tidemark.internal.reflect.Pojos;
import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The table names classes of every module, and only this one sees them all. */
class StoredClassesTest {
    private final List<StoredClasses.Row> rows = StoredClasses.load();

    @Test
    void eachClassHasOneNameThatNoJavaClassCouldHave() {
        assertThat(rows).extracting(StoredClasses.Row::className).doesNotHaveDuplicates();
        assertThat(rows)
                .extracting(StoredClasses.Row::storedName)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(name -> name.contains(" "));
    }

    @Test
    void eachClassStillHasTheFieldsThatCheckpointsHold() throws ClassNotFoundException {
        for (StoredClasses.Row row : rows) {
            Class<?> type = Class.forName(row.className());
            if (!type.isEnum()) {
                assertThat(Pojos.fieldsOf(type).stream().map(Field::getName).toList())
                        .as(row.className())
                        .isEqualTo(row.fields());
            }
        }
    }
}
