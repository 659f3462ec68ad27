@import org.fieldready.app.internal.web.page.Field
@import org.fieldready.app.internal.web.page.Form
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.records.SettingsPage
@param Frame frame
@param Form page
<form class="panel" method="post" action="/settings">
  <h1>${frame.title()}</h1>
  <p>These hold for every plan. To try a value without keeping it, open a plan and choose “What if”.</p>
  @template.form.faults(form = page)
  @template.form.settings(fields = SettingsPage.FIELDS, form = page)
  @for(Field field : SettingsPage.FIELDS)
    <input type="hidden" name="${SettingsPage.WAS + field.name()}" value="${page.value(SettingsPage.WAS + field.name())}">
  @endfor
  <div class="actions"><button class="primary">Save the settings</button></div>
</form>
