package dev.tidemark.format;

import java.io.Serializable;
import java.util.List;

/** The files of one source, which may settle for each other what one leaves open. */
final class Siblings implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<Origin> files;

    Siblings(List<Origin> files) {
        this.files = files;
    }
}
