package dev.tidemark.checkpoint;

/** Has no effect: the embedded engine has no RocksDB. */
public enum PredefinedOptions {
    /** No tuning. */
    DEFAULT,
    /** For hard disks. */
    SPINNING_DISK_OPTIMIZED,
    /** For hard disks and plenty of memory. */
    SPINNING_DISK_OPTIMIZED_HIGH_MEM,
    /** For solid-state disks. */
    FLASH_SSD_OPTIMIZED
}
