package org.fieldready.app.internal.web.imports;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Imports;
import org.fieldready.app.internal.store.KeptAnswers;
import org.fieldready.app.internal.store.Merge;
import org.fieldready.app.internal.store.StoredRows;
import org.fieldready.app.internal.store.Undo;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.page.Examples;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Scratch;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;
import org.fieldready.planner.internal.input.CanonicalRows;
import org.fieldready.planner.internal.input.InputCheck;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Words;
import org.jdbi.v3.core.Handle;

/** From uploaded files, through a preview, to stored records. */
public final class ImportPages {
    public static final Field CONFIRM = Field.of("word", "Type “delete” to confirm", Field.Kind.TEXT, "");

    /** Undoable is the id of the import that can be undone, or 0. */
    public record Page(
            List<Imports.Stored> imports, long undoable, List<Field.Option> answers, long uploadMegabytes, Form form) {}

    private static final String EXAMPLE = "examples/harvest";

    private final Database database;
    private final Scratch scratch;
    private final long uploadMegabytes;
    private final Map<String, Upload> uploads = new ConcurrentHashMap<>();

    public ImportPages(Database database, Scratch scratch, long uploadMegabytes) {
        this.database = database;
        this.scratch = scratch;
        this.uploadMegabytes = uploadMegabytes;
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/import", request -> show(request, Form.EMPTY));
        routes.post("/import", this::receive);
        routes.post("/import/example", this::loadExample);
        routes.post("/import/afresh", this::startAfresh);
        routes.post("/import/forget", this::forget);
        routes.post("/imports/{id}/undo", this::undo);
        routes.get("/import/{upload}", this::preview);
        routes.post("/import/{upload}", this::confirm);
    }

    private void show(Context request, Form form) {
        List<Imports.Stored> imports = database.read(handle -> new Imports(handle).latest(20));
        long undoable = database.read(handle ->
                new Imports(handle).lastStanding().map(Imports.Stored::id).orElse(0L));
        List<Field.Option> answers = keptAnswers().stream()
                .map(answer -> new Field.Option(Question.encoded(answer), Words.capital(answer.inWords())))
                .toList();
        Views.show(
                request,
                "imports/start",
                "Import and export",
                new Page(imports, undoable, answers, uploadMegabytes, form));
    }

    private CanonicalRows storedRows() {
        return (table, sink) -> database.read(handle -> {
            new StoredRows(handle).forEachRow(table, sink);
            return true;
        });
    }

    private List<Choice> keptAnswers() {
        return database.read(handle -> new KeptAnswers(handle).all());
    }

    private void forget(Context request) {
        Question.decoded(Requests.posted(request, "answer"))
                .ifPresent(answer -> database.change(handle -> new KeptAnswers(handle).forget(answer)));
        Views.goTo(request, "/import", "The answer was forgotten. The records stay as they are.");
    }

    private void receive(Context request) throws IOException {
        try {
            Path folder = scratch.keep("files", Scratch.chosen(request, "files"));
            String name = String.valueOf(folder.getFileName());
            uploads.keySet().removeIf(earlier -> scratch.folder(earlier).isEmpty());
            uploads.put(name, new Upload(folder));
            Views.goTo(request, "/import/" + name);
        } catch (Refusal refusal) {
            show(request, Form.refused(request, refusal));
        }
    }

    private void preview(Context request) {
        Upload upload = upload(request);
        Notes notes = new Notes();
        InputCheck inspection = upload.inspect(keptAnswers(), storedRows(), notes);
        Preview preview = database.read(handle -> Preview.of(
                upload, inspection, inspection.reading().isEmpty() ? null : merge(handle, upload, inspection), notes));
        Views.show(request, "imports/preview", "Check the import", preview);
    }

    private void confirm(Context request) {
        Upload upload = upload(request);
        if (upload.choose(request) || request.formParam("store") == null) {
            Views.goTo(request, request.path(), "The files were read again with your choices. Nothing is stored yet.");
            return;
        }
        store(upload, upload.names(), Visitor.of(request))
                .ifPresentOrElse(
                        outcome -> Views.goTo(request, "/", outcome),
                        () -> Views.goTo(
                                request,
                                request.path(),
                                "Nothing was stored, because of the problems or questions below."));
    }

    /** Says what was stored; empty where a problem stopped it. */
    private Optional<String> store(Upload upload, String files, Visitor visitor) {
        InputCheck inspection = upload.inspect(keptAnswers(), storedRows(), new Notes());
        if (inspection.reading().isEmpty()) {
            return Optional.empty();
        }
        return database.write(handle -> {
            Merge merge = merge(handle, upload, inspection);
            if (!merge.isStorable()) {
                return Optional.empty();
            }
            merge.store(files, visitor.name());
            if (!upload.choices().once()) {
                upload.choices().options().given().forEach(new KeptAnswers(handle)::keep);
            }
            return Optional.of(
                    merge.changesNothing()
                            ? "These rows are stored already, so nothing was added."
                            : "Imported: " + Words.count(merge.added(), "row") + " added, "
                                    + Words.whole(merge.updated()) + " updated"
                                    + (merge.withdrawn() == 0
                                            ? "."
                                            : ", " + Words.whole(merge.withdrawn()) + " withdrawn."));
        });
    }

    private static Merge merge(Handle handle, Upload upload, InputCheck inspection) {
        return new Merge(handle, inspection, upload.choices().merging());
    }

    private void undo(Context request) {
        Undo.Outcome outcome = database.write(handle -> undone(handle, request));
        Views.goTo(
                request,
                "/import",
                "The import of " + outcome.files() + " was undone."
                        + (outcome.kept() == 0
                                ? ""
                                : " "
                                        + Words.count(
                                                outcome.kept(),
                                                "record that was edited by hand stays.",
                                                "records that were edited by hand stay.")));
    }

    private static Undo.Outcome undone(Handle handle, Context request) {
        try {
            return new Undo(handle, Visitor.of(request).name()).of(Requests.id(request));
        } catch (ProblemException refusal) {
            throw new Failure(HttpStatus.CONFLICT, refusal.getMessage());
        }
    }

    private Upload upload(Context request) {
        String name = request.pathParam("upload");
        return scratch.folder(name)
                .map(folder -> uploads.get(name))
                .orElseThrow(
                        () -> new Failure(HttpStatus.NOT_FOUND, "These files are no longer here. Choose them again."));
    }

    private void loadExample(Context request) throws IOException {
        if (!database.read(handle -> new Imports(handle).nothingIsStored())) {
            Views.goTo(request, "/", "There are records here already, so the example was not added.");
            return;
        }
        for (TableSchema table : Tables.ALL) {
            Examples.unpack(EXAMPLE + "/" + table.name() + ".csv", scratch);
        }
        String outcome = store(new Upload(scratch.root().resolve(EXAMPLE)), "the harvest example", Visitor.of(request))
                .orElseThrow();
        Views.goTo(
                request,
                "/",
                outcome + " The example's records are generated."
                        + " To remove them, use “Start afresh” under Import and export.");
    }

    private void startAfresh(Context request) {
        if (Requests.posted(request, CONFIRM.name()).strip().equalsIgnoreCase("delete")) {
            database.change(handle -> {
                new Imports(handle).startAfresh();
                new KeptAnswers(handle).forgetAll();
            });
            Views.goTo(request, "/", "All records were deleted.");
        } else {
            show(request, Form.refused(request, new Refusal(CONFIRM.name(), "Type the word delete.")));
        }
    }
}
