@import java.util.List
@import org.fieldready.app.internal.web.page.Field
@import org.fieldready.app.internal.web.page.FieldGroup
@import org.fieldready.app.internal.web.page.Form
@param List<Field> fields
@param Form form
@for(FieldGroup group : FieldGroup.ofSettings(fields))
  <h2 class="group">${group.heading()}</h2>
  @template.form.fields(fields = group.fields(), form = form)
@endfor
