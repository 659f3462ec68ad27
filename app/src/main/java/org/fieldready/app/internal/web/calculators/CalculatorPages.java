package org.fieldready.app.internal.web.calculators;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fieldready.app.internal.calculators.Calculators;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.page.Examples;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Scratch;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.models.check.BadParameterException;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.render.Pages;
import picocli.CommandLine;

/** Each calculator's form, with its answer and charts beside it. */
public record CalculatorPages(Database database, Scratch scratch) {
    private static final String FILE = "files";

    /** The hidden field that keeps an upload from one answer to the next. */
    private static final String KEPT = "kept";

    /**
     * One showing of a form.
     *
     * @param file the name of the file in use, or empty
     * @param answer HTML that our renderer made, or empty
     */
    public record Page(CalculatorForm calculator, Form form, String file, String answer) {}

    public void addTo(RoutesConfig routes) {
        routes.get(
                "/calculators",
                request -> Views.show(
                        request,
                        "calculators/list",
                        "Calculators",
                        Calculators.NAMES.stream().map(CalculatorForm::new).toList()));
        routes.get("/calculators/{name}", this::start);
        routes.post("/calculators/{name}", this::calculate);
    }

    /** With its example answered, unless that would take the whole fleet. */
    private void start(Context request) throws IOException {
        CalculatorForm calculator = calculator(request);
        if (calculator.source() == CalculatorForm.Source.DATABASE) {
            show(request, new Page(calculator, Form.of(calculator.example()), "", ""));
        } else {
            answer(request, calculator, calculator.example(), List.of());
        }
    }

    private void calculate(Context request) throws IOException {
        answer(request, calculator(request), Requests.posted(request), Scratch.chosen(request, FILE));
    }

    private void answer(
            Context request, CalculatorForm calculator, Map<String, String> typed, List<UploadedFile> uploads)
            throws IOException {
        Map<String, String> values = new HashMap<>(typed);
        String file = "";
        try {
            Optional<Path> input = Optional.empty();
            if (calculator.source() == CalculatorForm.Source.DATABASE) {
                input = Optional.of(database.file());
            } else if (calculator.source() == CalculatorForm.Source.UPLOAD) {
                input = Optional.of(file(calculator, values, uploads));
                file = input.get().getFileName() + (values.containsKey(KEPT) ? "" : " (an example)");
            }
            show(
                    request,
                    new Page(calculator, Form.of(values), file, Pages.fragment(blocks(calculator, values, input))));
        } catch (Refusal refusal) {

            show(request, new Page(calculator, Form.refused(request, refusal, values), file, ""));
        }
    }

    /** The new upload, else the last one, else the example's. Notes in the values which upload is kept. */
    private Path file(CalculatorForm calculator, Map<String, String> values, List<UploadedFile> uploads)
            throws IOException {
        String kept = Objects.requireNonNullElse(values.remove(KEPT), "");
        if (uploads.isEmpty() && kept.isEmpty()) {
            return Examples.unpack(calculator.exampleFile(), scratch)
                    .orElseThrow(() -> new Refusal(FILE, "Choose a file."));
        }
        Path folder = uploads.isEmpty()
                ? scratch.folder(kept)
                        .orElseThrow(() -> new Refusal(FILE, "Your file is no longer here. Choose it again."))
                : scratch.keep(FILE, uploads.subList(0, 1));
        if (kept.isEmpty()) {
            // What the example says, such as a column to group by, is about the example's file.
            calculator.example().forEach(values::remove);
        }
        values.put(KEPT, String.valueOf(folder.getFileName()));
        return Scratch.files(folder).get(0);
    }

    private static List<Block> blocks(CalculatorForm form, Map<String, String> values, Optional<Path> input) {
        List<String> arguments = form.arguments(field -> values.getOrDefault(field, ""));
        input.ifPresent(path -> arguments.addAll(List.of("--", path.toString())));
        Calculator calculator = Calculators.create(form.name());
        FormWording wording = new FormWording(form);
        Notes notes = new Notes(wording);
        try {
            CalculatorForm.commandLine(calculator).parseArgs(arguments.toArray(String[]::new));
            Document document = calculator.answer(notes).document().get();
            List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(document.title())));
            notes.warnings().forEach(warning -> blocks.add(new Block.Caution(warning)));
            blocks.addAll(document.blocks());
            return blocks;
        } catch (CommandLine.ParameterException fault) {
            throw wording.refusal(fault);
        } catch (BadParameterException fault) {
            throw wording.refusal(fault);
        } catch (ProblemException fault) {
            String folder = input.map(Path::getParent)
                    .map(parent -> parent + File.separator)
                    .orElse("");
            throw wording.refusal(fault, folder);
        }
    }

    private static CalculatorForm calculator(Context request) {
        String name = request.pathParam("name");
        if (!Calculators.NAMES.contains(name)) {
            throw Failure.noSuch("calculator");
        }
        return new CalculatorForm(name);
    }

    private static void show(Context request, Page page) {
        Views.show(request, "calculators/form", page.calculator().title(), page, Views.ASSETS);
    }
}
