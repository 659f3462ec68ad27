package org.fieldready.sheets.internal.document;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/** Makes each element when it is asked for. A large plan's long lists are then never all in memory. */
public final class MappedList<T, R> extends AbstractList<R> implements RandomAccess {
    private final List<T> items;
    private final Function<T, R> element;

    public MappedList(List<T> items, Function<T, R> element) {
        this.items = items;
        this.element = element;
    }

    @Override
    public R get(int index) {
        return element.apply(items.get(index));
    }

    @Override
    public int size() {
        return items.size();
    }
}
