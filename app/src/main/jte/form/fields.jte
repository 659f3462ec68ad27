@import java.util.List
@import org.fieldready.app.internal.web.page.Field
@import org.fieldready.app.internal.web.page.Form
@param List<Field> fields
@param Form form
<div class="fields">
  @for(Field field : fields)
    @template.form.field(field = field, form = form)
  @endfor
</div>
