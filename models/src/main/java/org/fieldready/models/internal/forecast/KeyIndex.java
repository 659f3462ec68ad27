package org.fieldready.models.internal.forecast;

/** Numbers keys in the order of their first coming, by open addressing. */
final class KeyIndex {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private long[] keys;
    private int[] numbers;
    private int size;

    /** It grows where more keys come than were expected. */
    KeyIndex(int expected) {
        keys = new long[4 * Integer.highestOneBit(Math.max(8, expected))];
        numbers = new int[keys.length];
    }

    /** One key for two. Different pairs meet by a chance of about 2⁻⁶⁴. */
    static long join(long key, long more) {
        return Long.rotateLeft(key * MIXER, 29) + more;
    }

    int size() {
        return size;
    }

    int of(long key) {
        int slot = slot(key);
        if (numbers[slot] != 0) {
            return numbers[slot] - 1;
        }
        keys[slot] = key;
        numbers[slot] = ++size;
        if (2 * size > keys.length) {
            grow();
        }
        return size - 1;
    }

    /** The key's own, or else the free one where it belongs. */
    private int slot(long key) {
        int slot = (int) ((key * MIXER) >>> 33) & (keys.length - 1);
        while (numbers[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        keys = new long[4 * oldKeys.length];
        numbers = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldNumbers[old] != 0) {
                int slot = slot(oldKeys[old]);
                keys[slot] = oldKeys[old];
                numbers[slot] = oldNumbers[old];
            }
        }
    }
}
