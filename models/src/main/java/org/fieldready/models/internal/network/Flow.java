package org.fieldready.models.internal.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * One part's demand on the sites that it passes through. These are its nodes, numbered depth first, so that a node's
 * subtree is the range from itself up to its {@code end}.
 */
public final class Flow {
    static final int NONE = -1;

    final int[] site;
    final int[] parent;
    final int[] end;

    /** Pieces a day that the node's own machines need. */
    final double[] own;

    /** Pieces a day asked of its shelf, by its machines and by its children. */
    final double[] asked;

    /** Its share of what its parent is asked for. */
    final double[] share;

    /** The mean number in repair or in transport to it, if its parent were never short. */
    final double[] underWay;

    final double rateVariance;
    final double clump;

    /** The times of one part: to replace a piece at the top, and the share and time of repairs on the spot. */
    public record Times(double resupplyDays, double localShare, double localDays) {}

    /** The arrays go by site. A site with no parent has −1. */
    public Flow(
            int[] parents, double[] transportDays, double[] perDay, Times times, double rateVariance, double clump) {
        this.rateVariance = rateVariance;
        this.clump = clump;
        boolean passesUp = times.localShare() < 1;
        site = depthFirst(parents, perDay, passesUp);
        int[] nodeOf = new int[parents.length];
        Arrays.fill(nodeOf, NONE);
        for (int node = 0; node < site.length; node++) {
            nodeOf[site[node]] = node;
        }
        parent = Arrays.stream(site)
                .map(at -> parents[at] == NONE || !passesUp ? NONE : nodeOf[parents[at]])
                .toArray();
        own = Arrays.stream(site).mapToDouble(at -> perDay[at]).toArray();
        asked = own.clone();
        end = IntStream.rangeClosed(1, site.length).toArray();
        underWay = new double[site.length];
        double[] passedUp =
                Arrays.stream(own).map(rate -> rate * (1 - times.localShare())).toArray();
        for (int node = site.length - 1; node >= 0; node--) {
            double days = parents[site[node]] == NONE ? times.resupplyDays() : transportDays[site[node]];
            underWay[node] = own[node] * times.localShare() * times.localDays() + passedUp[node] * days;
            if (parent[node] != NONE) {
                passedUp[parent[node]] += passedUp[node];
                asked[parent[node]] += passedUp[node];
                end[parent[node]] = Math.max(end[parent[node]], end[node]);
            }
        }
        share = new double[site.length];
        Arrays.setAll(share, node -> parent[node] == NONE ? 0 : passedUp[node] / asked[parent[node]]);
    }

    /** The sites with demand, and those above them. Where every piece is repaired on the spot, each stands alone. */
    private static int[] depthFirst(int[] parents, double[] perDay, boolean passesUp) {
        if (!passesUp) {
            return IntStream.range(0, parents.length)
                    .filter(at -> perDay[at] > 0)
                    .toArray();
        }
        boolean[] used = new boolean[parents.length];
        for (int start = 0; start < parents.length; start++) {
            for (int at = start; perDay[start] > 0 && at != NONE && !used[at]; at = parents[at]) {
                used[at] = true;
            }
        }
        int[] lastChild = new int[parents.length];
        int[] olderSibling = new int[parents.length];
        Arrays.fill(lastChild, NONE);
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int at = 0; at < parents.length; at++) {
            if (used[at] && parents[at] == NONE) {
                waiting.addLast(at);
            } else if (used[at]) {
                olderSibling[at] = lastChild[parents[at]];
                lastChild[parents[at]] = at;
            }
        }
        IntStream.Builder order = IntStream.builder();
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            order.add(at);
            for (int child = lastChild[at]; child != NONE; child = olderSibling[child]) {
                waiting.push(child);
            }
        }
        return order.build().toArray();
    }

    public int size() {
        return site.length;
    }

    public int site(int node) {
        return site[node];
    }

    public double askedPerDay(int node) {
        return asked[node];
    }

    /** The mean number of pieces in repair, on order or in transport, at all sites together. */
    public double piecesUnderWay() {
        return Arrays.stream(underWay).sum();
    }

    /** Spreads a stock by node over all the sites. */
    public int[] bySite(int[] byNode, int sites) {
        int[] stock = new int[sites];
        for (int node = 0; node < site.length; node++) {
            stock[site[node]] = byNode[node];
        }
        return stock;
    }

    boolean isLeaf(int node) {
        return end[node] == node + 1;
    }
}
