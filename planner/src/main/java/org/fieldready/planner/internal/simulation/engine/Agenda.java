package org.fieldready.planner.internal.simulation.engine;

import java.util.Arrays;

/** A binary heap of things by when they are due. The keys lie in an array of their own, which keeps the sifting in cache. */
final class Agenda<T> {
    private double[] due = new double[4];
    private Object[] things = new Object[4];
    private int size;

    /** Infinite when there is nothing. */
    double nextDue() {
        return size == 0 ? Double.POSITIVE_INFINITY : due[0];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(double when, T thing) {
        if (size == due.length) {
            due = Arrays.copyOf(due, 2 * size);
            things = Arrays.copyOf(things, 2 * size);
        }
        int place = size++;
        while (place > 0 && due[(place - 1) / 2] > when) {
            place = moveInto(place, (place - 1) / 2);
        }
        due[place] = when;
        things[place] = thing;
    }

    @SuppressWarnings("unchecked")
    T takeNext() {
        T next = (T) things[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int earlier = child + 1 < size && due[child + 1] < due[child] ? child + 1 : child;
            if (due[earlier] >= due[size]) {
                break;
            }
            place = moveInto(place, earlier);
        }
        moveInto(place, size);
        return next;
    }

    /** Returns the place that is now free. */
    private int moveInto(int place, int from) {
        due[place] = due[from];
        things[place] = things[from];
        return from;
    }
}
