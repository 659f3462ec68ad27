package org.fieldready.app.internal.web.records;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.edit.SettingsEditor;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.sheets.internal.text.Text;

/** All the settings as one form. Only those that the user changed are stored, so two users need not collide. */
public record SettingsPage(Database database) {
    /** Starts the name of the hidden field that holds a setting's value as the form first showed it. */
    public static final String WAS = "was.";

    public static final List<Field> FIELDS = Stream.concat(
                    Settings.known().stream().map(Field::of),
                    SettingsEditor.KEPT_CONVENTIONS.stream().map(known -> Field.of(known, "Default")))
            .toList();

    public void addTo(RoutesConfig routes) {
        routes.get("/settings", request -> show(request, Form.of(stored())));
        routes.post("/settings", this::save);
    }

    private Map<String, String> stored() {
        Map<String, String> values = new HashMap<>();
        database.read(handle -> new SettingsEditor(handle).values()).forEach((name, value) -> {
            values.put(name, value);
            values.put(WAS + name, value);
        });
        return values;
    }

    private void save(Context request) {
        Map<String, String> changed =
                Requests.posted(request, FIELDS.stream().map(Field::name).toList());
        changed.entrySet().removeIf(pair -> pair.getValue().equals(Requests.posted(request, WAS + pair.getKey())));
        try {
            database.change(handle -> {
                SettingsEditor settings = new SettingsEditor(handle);
                Refusal.ifAny(collisions(request, SettingsEditor.canonical(changed), settings.values()));
                settings.change(changed, Visitor.of(request).name());
            });
            Views.goTo(request, "/settings", "The settings are saved. They count from the next plan on.");
        } catch (Refusal refusal) {
            Map<String, String> values = stored();
            values.putAll(changed);

            show(request, Form.refused(request, refusal, values));
        }
    }

    private static List<Refusal.Fault> collisions(
            Context request, Map<String, String> changed, Map<String, String> stored) {
        List<Refusal.Fault> faults = new ArrayList<>();
        changed.forEach((name, value) -> {
            String now = stored.getOrDefault(name, "");
            if (!now.equals(value) && !now.equals(Requests.posted(request, WAS + name))) {
                faults.add(new Refusal.Fault(
                        name,
                        "Someone set this to " + Text.quoted(now)
                                + " after you opened the page. Save again to replace that."));
            }
        });
        return faults;
    }

    private static void show(Context request, Form form) {
        Views.show(request, "records/settings", "Settings", form);
    }
}
