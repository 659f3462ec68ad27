package org.fieldready.benchmarks.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * {@code benchmarks/run web.ReportSpeed REPORT.html}: how long a report takes in headless Chromium to open, to search
 * and to show a part's page. Each time runs until the result is drawn, and each round loads the file afresh.
 * The searches are the first of the longest table and of the parts. It needs {@code chromedriver} on the PATH, and a report with
 * more than one part.
 */
public final class ReportSpeed {
    private static final int ROUNDS = 5;

    /** A table's first search is its slowest, since it reads the rows. Returns how many rows are shown. */
    private static final String SEARCH = """
            const searched = [...document.querySelectorAll(arguments[0])]
              .filter(table => table.querySelector('[type=search]'))
              .reduce((longest, table) => (+table.dataset.rows > +longest.dataset.rows ? table : longest));
            const box = searched.querySelector('[type=search]');
            box.scrollIntoView();
            box.value = searched.querySelector('tbody tr:last-child td').textContent;
            box.dispatchEvent(new Event('input'));
            return searched.querySelectorAll('tbody tr').length;""";

    private ReportSpeed() {}

    /** Takes the report's file. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isRegularFile(Path.of(args[0]))) {
            System.err.println("Usage: benchmarks/run web.ReportSpeed REPORT.html");
            System.exit(2);
        }
        Path report = Path.of(args[0]).toAbsolutePath();
        Timings timings = new Timings();
        try (Chromium browser = new Chromium()) {
            for (int round = 0; round < ROUNDS; round++) {
                browser.open(URI.create("about:blank"));
                timings.time("opening", () -> {
                    browser.open(report.toUri());
                    return count(browser, "return document.querySelectorAll('.fr-card').length");
                });
                timings.time("searching the longest table", () -> count(browser, SEARCH, ".fr-table"));
                timings.time("searching the parts", () -> count(browser, SEARCH, "#part-list .fr-table"));
                timings.time("opening a part's page", () -> {
                    browser.runAndDraw("document.querySelector('#part-list tbody a').click()");
                    return count(browser, "return document.querySelectorAll('.fr-part-page').length");
                });
            }
        }
        timings.print(String.format(Locale.ROOT, "A report of %.1f MB", Files.size(report) / 1e6));
    }

    /** A step that shows nothing must not pass for a quick one. */
    private static int count(Chromium browser, String script, Object... arguments) {
        int shown = browser.runAndDraw(script, arguments).asInt(0);
        if (shown == 0) {
            throw new IllegalStateException("Nothing was shown by: " + script);
        }
        return shown;
    }
}
