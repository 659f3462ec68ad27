package org.fieldready.app.internal.web.page;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a page's content.
 *
 * @param visitor null before signing in
 * @param notice what the last request did, or empty
 * @param assets the folder of the style and script for documents, or empty where the page shows none
 */
public record Frame(String title, String path, @Nullable Visitor visitor, String notice, String assets) {
    public record Link(String path, String label) {}

    private static final List<Link> FOR_ALL =
            List.of(new Link("/report", "Report damage"), new Link("/records", "Records"), new Link("/plans", "Plans"));

    private static final List<Link> FOR_PLANNERS = List.of(
            new Link("/calculators", "Calculators"),
            new Link("/import", "Import and export"),
            new Link("/settings", "Settings"),
            new Link("/people", "People"));

    public List<Link> links() {
        if (visitor == null) {
            return List.of();
        }
        return isPlanner()
                ? Stream.concat(FOR_ALL.stream(), FOR_PLANNERS.stream()).toList()
                : FOR_ALL;
    }

    public boolean isPlanner() {
        return visitor != null && visitor.isPlanner();
    }

    /** Empty where nobody is signed in. */
    public String userName() {
        return visitor == null ? "" : visitor.name();
    }
}
