package dev.tidemark.checkpoint;

import dev.tidemark.util.TernaryBoolean;

/**
 * Asks for state on disk. The embedded engine holds it on the heap all the same, and warns that it
 * must fit there.
 */
public class EmbeddedRocksDBStateBackend implements StateBackend {

    private static final long serialVersionUID = 1L;

    /** Creates the backend. */
    public EmbeddedRocksDBStateBackend() {}

    /** Creates the backend; the flag has no effect. */
    public EmbeddedRocksDBStateBackend(boolean incremental) {}

    /** Creates the backend; the flag has no effect. */
    public EmbeddedRocksDBStateBackend(TernaryBoolean incremental) {}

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
