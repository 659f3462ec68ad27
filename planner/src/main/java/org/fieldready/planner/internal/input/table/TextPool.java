package org.fieldready.planner.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives each distinct text a code, without making a String of a text that it has seen. */
final class TextPool {
    private final List<String> texts = new ArrayList<>();
    private int[] hashes = new int[16];

    /** Open addressing; a slot holds a code plus one. */
    private int[] slots = new int[32];

    int code(char[] chars, int from, int to) {
        int hash = 0x811c9dc5;
        for (int at = from; at < to; at++) {
            hash = (hash ^ chars[at]) * 0x01000193;
        }
        hash ^= hash >>> 15;
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int code = slots[slot] - 1;
            if (hashes[code] == hash && equal(texts.get(code), chars, from, to)) {
                return code;
            }
        }
        int code = texts.size();
        texts.add(new String(chars, from, to - from));
        hashes[code] = hash;
        slots[slot] = code + 1;
        if (texts.size() == hashes.length) {
            grow();
        }
        return code;
    }

    private static boolean equal(String text, char[] chars, int from, int to) {
        if (text.length() != to - from) {
            return false;
        }
        for (int at = from; at < to; at++) {
            if (text.charAt(at - from) != chars[at]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * hashes.length);
        slots = new int[2 * hashes.length];
        int mask = slots.length - 1;
        for (int code = 0; code < texts.size(); code++) {
            int slot = hashes[code] & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = code + 1;
        }
    }

    List<String> texts() {
        return texts;
    }
}
