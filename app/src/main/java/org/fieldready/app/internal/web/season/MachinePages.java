package org.fieldready.app.internal.web.season;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Catalog;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.RecordSearch;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.season.Books;
import org.fieldready.app.internal.store.season.SeasonKeeper;
import org.fieldready.app.internal.store.season.Standing;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Paging;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.records.NewRecords;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.planner.internal.report.answers.MachineStatus;
import org.fieldready.planner.internal.report.answers.StatusAnswer;
import org.fieldready.planner.result.DueJob;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;

/** A machine's page with its quick meter reading, the list of jobs due, and ticking one off. */
public record MachinePages(Database database, SeasonKeeper season) {
    private static final int HISTORY = 20;
    private static final String DONE = "/jobs/done";
    private static final String READING = "/machine/reading";

    /** The history is the newest repairs. */
    public record Page(Books books, MachineStatus machine, List<DueJob> jobs, List<Entry> history) {}

    public record JobsPage(Books books, List<DueJob> jobs, Paging paging) {}

    public void addTo(RoutesConfig routes) {
        routes.get("/machine", this::show, Access.MECHANIC);
        routes.post(READING, this::read, Access.MECHANIC);
        routes.get("/jobs", this::jobs, Access.MECHANIC);
        routes.post(DONE, this::tick, Access.MECHANIC);
    }

    /** The cells of the repair that records a job, but for the day and the meter. An inspection changes no part. */
    public static Map<String, String> recordOf(DueJob job) {
        return job.isInspection()
                ? Map.of("machine", job.machine(), "reason", "preventive", "assembly", job.part(), "note", "Inspection")
                : Map.of(
                        "machine",
                        job.machine(),
                        "reason",
                        "preventive",
                        "part",
                        job.part(),
                        "position",
                        job.position(),
                        "quantity",
                        Text.plain(job.pieces()));
    }

    /** Changes once the job is done: a job of the off-season list then goes, and any other falls due later. */
    public static String mark(DueJob job) {
        return String.join(
                "|",
                job.job(),
                job.part(),
                job.position(),
                job.job().equals("off-season") ? "" : Text.plain(job.dueMeter()));
    }

    private void show(Context request) {
        Books books = season.books();
        Optional<Standing> standing = season.standingAtOnce();
        Page page = database.read(handle -> {
            String id = new Catalog(handle)
                    .spelling("machine", Requests.query(request, "machine"))
                    .orElseThrow(() -> Failure.noSuch("machine"));
            StatusAnswer status = books.ofMachines(handle, List.of(id));
            List<Entry> history =
                    new RecordSearch(Tables.REPAIRS, Map.of("machine", id), "", "", "", false).page(handle, HISTORY, 0);
            List<DueJob> own = status.due();
            return new Page(
                    books,
                    status.machine(id).orElseThrow(),
                    standing.map(all -> all.asListed(own)).orElse(own),
                    history);
        });
        Views.show(request, "season/machine", Message.verbatim(page.machine().machine()), page);
    }

    private void jobs(Context request) {
        Standing standing = Updating.standingOrThrow(season);
        List<DueJob> due = standing.due();
        Views.show(
                request,
                "season/jobs",
                Message.of("job.title"),
                new JobsPage(standing.books(), Paging.rows(request, due), Paging.of(request, Map.of(), due)));
    }

    private void read(Context request) {
        try {
            NewRecords.store(database, request, Tables.READINGS);
            Views.goTo(request, Links.machine(Requests.posted(request, "machine")), Message.of("machine.readingSaved"));
        } catch (Refusal refusal) {
            askAgain(request, refusal, READING, Tables.READINGS, List.of("machine", "meter", "date"))
                    .show(request, Message.of("machine.reading"));
        }
    }

    private void tick(Context request) {
        String machine = Requests.posted(request, "machine");
        try {
            Map<String, String> typed = Requests.cells(request, Tables.REPAIRS, Requests.language(request));
            Books books = season.books();
            String mark = Requests.posted(request, "job");
            NewRecords.store(database, request, Tables.REPAIRS, typed, handle -> {
                // Two people may have the same list open.
                if (books.ofMachines(handle, List.of(machine)).due().stream()
                        .map(MachinePages::mark)
                        .noneMatch(mark::equals)) {
                    throw new Failure(HttpStatus.CONFLICT, Message.of("job.alreadyDone"));
                }
                return List.of(typed);
            });
            String back = Requests.posted(request, "back");
            Views.goTo(
                    request,
                    List.of("/", "/today", "/jobs").contains(back) ? back : Links.machine(machine),
                    Message.of("job.recorded", machine));
        } catch (Refusal refusal) {
            List<String> shown = Requests.posted(request, "part").isEmpty()
                    ? List.of("machine", "meter", "date")
                    : List.of("machine", "meter", "date", "part", "quantity");
            askAgain(request, refusal, DONE, Tables.REPAIRS, shown).show(request, Message.of("job.record"));
        }
    }

    /** The one-line forms have no room for a question. */
    private static ShortForm askAgain(
            Context request, Refusal refusal, String action, TableSchema table, List<String> shown) {
        Language language = Requests.language(request);
        List<Field> fields = shown.stream()
                .map(name -> Field.of(table, table.column(name).orElseThrow()).worded(language.label(name), ""))
                .toList();
        List<String> carried = Stream.concat(table.columnNames().stream(), Stream.of("back", "job"))
                .filter(name -> !shown.contains(name))
                .toList();
        return new ShortForm(
                action, "", fields, carried, Form.refused(request, refusal).in(language), language.text("record.save"));
    }
}
