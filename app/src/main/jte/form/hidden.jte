@import java.util.List
@import org.fieldready.app.internal.web.page.Form
@param Form form
@for(String name : List.of("submission", "version", "kept"))
  @if(!form.value(name).isEmpty())
    <input type="hidden" name="${name}" value="${form.value(name)}">
  @endif
@endfor
@for(String confirmation : form.confirmations())
  <input type="hidden" name="confirm" value="${confirmation}">
@endfor
