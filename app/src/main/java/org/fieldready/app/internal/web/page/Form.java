package org.fieldready.app.internal.web.page;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.store.edit.Refusal;

/**
 * What a form holds, and what is wrong with it.
 *
 * @param confirmations the answers already given to doubts, which the form must send again
 * @param language that of its page
 */
public record Form(
        Map<String, String> values, List<Refusal.Fault> faults, List<String> confirmations, Language language) {
    public static final Form EMPTY = of(Map.of());

    public Form(Map<String, String> values, List<Refusal.Fault> faults, List<String> confirmations) {
        this(values, faults, confirmations, Language.ENGLISH);
    }

    public static Form of(Map<String, String> values) {
        return new Form(values, List.of(), List.of());
    }

    /** Everything that was typed, to be shown again. Sets the status to 422. */
    public static Form refused(Context request, Refusal refusal) {
        request.status(HttpStatus.UNPROCESSABLE_CONTENT);
        return new Form(Requests.posted(request), refusal.faults(), confirmations(request));
    }

    /** Likewise, with these values in place of what was typed. */
    public static Form refused(Context request, Refusal refusal, Map<String, String> values) {
        request.status(HttpStatus.UNPROCESSABLE_CONTENT);
        return new Form(values, refusal.faults(), List.of());
    }

    public static List<String> confirmations(Context request) {
        return request.formParams("confirm");
    }

    public Form in(Language other) {
        return new Form(values, faults, confirmations, other);
    }

    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    /** A password is never sent back. */
    public String shown(Field field) {
        return field.inputType().equals("password") ? "" : value(field.name());
    }

    public Optional<Refusal.Fault> fault(Field field) {
        return faults.stream()
                .filter(fault -> fault.field().equals(field.name()))
                .findFirst();
    }

    /** Whether a fold with these fields must be open. */
    public boolean marksAny(List<Field> fields) {
        return fields.stream().anyMatch(field -> fault(field).isPresent());
    }
}
