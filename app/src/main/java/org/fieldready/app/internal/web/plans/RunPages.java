package org.fieldready.app.internal.web.plans;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.KeptPlans;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.edit.SettingsEditor;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;
import org.fieldready.planner.internal.fleet.settings.Setting;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.fleet.settings.SupplySettings;
import org.fieldready.sheets.internal.text.Text;

/** Starts a plan or a what-if, and shows its progress. */
public record RunPages(Database database, Runner runner) {
    private static final List<String> FIRST =
            List.of("downtime_cost", "shipment_cost", "holding_rate", "express_days", "budget", "policy", "service");

    public static final Field NAME = Field.of("name", "Name", Field.Kind.TEXT, "To find it again. It may be empty.");

    public static final List<Field> MAIN = FIRST.stream()
            .map(name -> Field.of(Settings.named(name).orElseThrow()))
            .toList();

    public static final List<Field> OTHERS = Settings.known().stream()
            .filter(setting -> !FIRST.contains(setting.name()))
            .map(Field::of)
            .toList();

    public record WhatIfPage(KeptPlans.Kept base, Form form) {}

    public void addTo(RoutesConfig routes) {
        routes.post("/plans", this::plan);
        routes.post("/plans/costs", this::planWithCosts);
        routes.get("/plans/{id}/what-if", this::offerWhatIf);
        routes.post("/plans/{id}/what-if", this::whatIf);
        routes.get("/plans/runs/{id}", this::show, Access.MECHANIC);
        routes.get("/plans/runs/{id}/progress", this::progress, Access.MECHANIC);
    }

    private void plan(Context request) {
        boolean mayAsk = !Requests.posted(request, "ask").isEmpty();
        if (mayAsk && database.read(handle -> !Runner.hasNoDemand(handle) && CostQuestions.areOpen(handle))) {
            askCosts(request, Form.of(stored()));
        } else {
            start(request, Map.of(), 0);
        }
    }

    private void planWithCosts(Context request) {
        Map<String, String> typed = Requests.posted(
                request, CostQuestions.FIELDS.stream().map(Field::name).toList());
        try {
            Refusal.ifAny(SupplySettings.FOR_LEAST_COST.stream()
                    .filter(cost -> typed.getOrDefault(cost.name(), "").isBlank())
                    .map(cost -> new Refusal.Fault(cost.name(), "Give a rough figure, or skip these questions."))
                    .toList());
            database.change(handle ->
                    new SettingsEditor(handle).change(typed, Visitor.of(request).name()));
            start(request, Map.of(), 0);
        } catch (Refusal refusal) {
            askCosts(request, Form.refused(request, refusal));
        }
    }

    private static void askCosts(Context request, Form form) {
        Views.show(request, "plans/costs", "Before your first plan", form);
    }

    private void start(Context request, Map<String, String> settings, long compareWith) {
        if (database.read(Runner::hasNoDemand)) {
            Views.show(request, "plans/nothing", "First add some records", Form.EMPTY);
            return;
        }
        String name = Text.tidy(Requests.posted(request, "name"));
        PlanRun run = runner.start(new PlanRun.Order(name, Visitor.of(request).name(), settings, compareWith));
        Views.goTo(request, "/plans/runs/" + run.id());
    }

    private void offerWhatIf(Context request) {
        KeptPlans.Kept base = PlanPages.kept(database, Requests.id(request));
        Map<String, String> values = stored();
        values.putAll(base.settings());
        Views.show(request, "plans/whatIf", "What if", new WhatIfPage(base, Form.of(values)));
    }

    private void whatIf(Context request) {
        KeptPlans.Kept base = PlanPages.kept(database, Requests.id(request));
        try {
            Map<String, String> stored = stored();
            Map<String, String> changed = SettingsEditor.canonical(Requests.posted(
                    request, Settings.known().stream().map(Setting::name).toList()));
            // A plan for the season does not work to a budget.
            if (!changed.getOrDefault("budget", "").isEmpty()
                    && !CostQuestions.areAnswered(changed)
                    && changed.getOrDefault("replenishment", "").isEmpty()) {
                changed.put("replenishment", "continuous");
            }
            changed.entrySet().removeIf(pair -> pair.getValue().equals(stored.getOrDefault(pair.getKey(), "")));
            start(request, changed, base.id());
        } catch (Refusal refusal) {
            Views.show(request, "plans/whatIf", "What if", new WhatIfPage(base, Form.refused(request, refusal)));
        }
    }

    private Map<String, String> stored() {
        return database.read(handle -> new SettingsEditor(handle).values());
    }

    private void show(Context request) {
        PlanRun run = runner.find(Requests.id(request));
        PlanRun.Status status = run.status();
        long base = run.order().compareWith();
        if (status.plan() != null) {
            Views.goTo(
                    request,
                    base == 0 ? "/plans/" + status.plan() : "/plans/compare?a=" + base + "&b=" + status.plan());
        } else {
            Views.show(
                    request,
                    "plans/run",
                    status.errors().isEmpty() ? "Making the plan" : "The plan could not be made",
                    status);
        }
    }

    private void progress(Context request) {
        PlanRun run = runner.find(Requests.id(request));
        PlanRun.Status status = run.status();
        Requests.json(
                request,
                Map.of(
                        "over",
                        run.isOver(),
                        "step",
                        status.step(),
                        "share",
                        Objects.requireNonNullElse(status.share(), Double.NaN)));
    }
}
