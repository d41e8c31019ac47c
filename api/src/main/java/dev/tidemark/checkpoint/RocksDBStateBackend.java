package dev.tidemark.checkpoint;

import dev.tidemark.util.TernaryBoolean;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;

/**
 * The older form of an {@link EmbeddedRocksDBStateBackend}, which also says where checkpoints go.
 */
public class RocksDBStateBackend implements StateBackend {

    private static final long serialVersionUID = 1L;

    private final StateBackend checkpoints;

    /** Takes the directory of checkpoints. */
    public RocksDBStateBackend(String checkpointDataUri) throws IOException {
        this(new FsStateBackend(checkpointDataUri));
    }

    /** Takes the directory of checkpoints; the flag has no effect. */
    public RocksDBStateBackend(String checkpointDataUri, boolean incremental) throws IOException {
        this(checkpointDataUri);
    }

    /** Takes the directory of checkpoints. */
    public RocksDBStateBackend(URI checkpointDataUri) throws IOException {
        this(new FsStateBackend(checkpointDataUri));
    }

    /** Takes the directory of checkpoints; the flag has no effect. */
    public RocksDBStateBackend(URI checkpointDataUri, boolean incremental) throws IOException {
        this(checkpointDataUri);
    }

    /** Puts checkpoints where another backend would. */
    public RocksDBStateBackend(StateBackend checkpointStreamBackend) {
        checkpoints = Objects.requireNonNull(checkpointStreamBackend, "checkpointStreamBackend");
    }

    /** Puts checkpoints where another backend would; the flag has no effect. */
    public RocksDBStateBackend(StateBackend checkpointStreamBackend, TernaryBoolean incremental) {
        this(checkpointStreamBackend);
    }

    /** Puts checkpoints where another backend would; the flag has no effect. */
    public RocksDBStateBackend(StateBackend checkpointStreamBackend, boolean incremental) {
        this(checkpointStreamBackend);
    }

    /** The backend that says where checkpoints go. */
    public StateBackend getCheckpointBackend() {
        return checkpoints;
    }

    /** Has no effect: the embedded engine has no RocksDB. */
    public void setDbStoragePath(String path) {}

    /** Has no effect: the embedded engine has no RocksDB. */
    public void setDbStoragePaths(String... paths) {}

    /** Has no effect: the embedded engine has no RocksDB. */
    public void setPredefinedOptions(PredefinedOptions options) {}

    /** Has no effect: the embedded engine has no RocksDB. */
    public void setNumberOfTransferThreads(int threads) {}

    /** Has no effect: the embedded engine has no RocksDB. */
    public void setWriteBatchSize(long bytes) {}
}
