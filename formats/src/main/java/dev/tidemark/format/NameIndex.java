package dev.tidemark.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;

/** Finds the few followed names that may have read a file, without asking all of them. */
final class NameIndex {
    private record Head(int length, long checksum) {}

    /** A key is a file's identity or a {@link Head}. */
    private final Map<Object, Set<FollowedRows>> namesByKey = new HashMap<>();

    private final Map<FollowedRows, List<Object>> keysByName = new HashMap<>();
    private final Set<FollowedRows> outdated = new LinkedHashSet<>();
    private final BitSet headLengths = new BitSet();

    /** Must be called whenever the name's file or one of its bookmarks changes. */
    void changed(FollowedRows name) {
        outdated.add(name);
    }

    /** The names that are at this file, or have a bookmark that fits its head. */
    Set<FollowedRows> candidates(FileStatus file, byte[] head) {
        // One by one, since clear() takes as long as the set was ever large.
        for (var names = outdated.iterator(); names.hasNext(); names.remove()) {
            update(names.next());
        }
        Set<FollowedRows> found = new LinkedHashSet<>();
        if (file.identity() != null) {
            found.addAll(namesByKey.getOrDefault(file.identity(), Set.of()));
        }
        CRC32C crc = new CRC32C();
        int summed = 0;
        for (int length = headLengths.nextSetBit(0);
                length >= 0 && length <= head.length;
                length = headLengths.nextSetBit(length + 1)) {
            crc.update(head, summed, length - summed);
            summed = length;
            found.addAll(namesByKey.getOrDefault(new Head(length, crc.getValue()), Set.of()));
        }
        return found;
    }

    private void update(FollowedRows name) {
        for (Object key : keysByName.getOrDefault(name, List.of())) {
            Set<FollowedRows> names = namesByKey.get(key);
            if (names != null && names.remove(name) && names.isEmpty()) {
                namesByKey.remove(key);
            }
        }
        List<Object> keys = new ArrayList<>();
        name.leftBehind().forEach(left -> keys.add(headOf(left)));
        Generation current = name.current();
        if (current != null) {
            Bookmark bookmark = current.pass.bookmark();
            if (bookmark != null) {
                keys.add(headOf(bookmark));
            }
            if (current.file.identity() != null) {
                keys.add(current.file.identity());
            }
        }
        keysByName.put(name, keys);
        for (Object key : keys) {
            namesByKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(name);
        }
    }

    private Head headOf(Bookmark bookmark) {
        int length = (int) Math.min(bookmark.offset(), Bookmark.HEAD_BYTES);
        headLengths.set(length);
        return new Head(length, bookmark.headChecksum());
    }
}
