package org.fieldready.planner.internal.input.records;

import java.util.List;
import java.util.function.Predicate;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.shelf.Balance;
import org.fieldready.planner.internal.fleet.shelf.Moment;
import org.fieldready.planner.internal.fleet.shelf.Shelves;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** What the reader has to say of the shelves. */
final class ShelfNotes {
    private ShelfNotes() {}

    static void add(Fleet fleet, Shelves shelves, Notes notes) {
        List<String> undated = named(
                fleet,
                shelves,
                shelf -> shelf.postings().size() > 1
                        && Moment.LAST.equals(shelf.counted())
                        && shelf.postings().stream()
                                .anyMatch(posting -> posting.movement().table().equals("ledger")));
        if (!undated.isEmpty()) {
            notes.warn("The stock table has no counted_on for " + Words.list(undated)
                    + ", so its figure stands for today, and the ledger does not change it."
                    + " If it is an older count, give its date.");
        }
        List<String> below = named(fleet, shelves, shelf -> shelf.onHand() < 0);
        if (!below.isEmpty()) {
            notes.warn("By the records, " + Words.count(below.size(), "shelf is", "shelves are") + " below 0: "
                    + Words.list(below) + ". Count what is there. Until then, such a shelf is taken as empty.");
        }
    }

    private static List<String> named(Fleet fleet, Shelves shelves, Predicate<Balance> which) {
        return shelves.all().stream()
                .filter(which)
                .map(shelf -> fleet.parts().get(shelf.part()).id()
                        + (fleet.sites().size() == 1
                                ? ""
                                : " at " + fleet.sites().get(shelf.site()).id()))
                .toList();
    }
}
