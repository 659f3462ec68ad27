@import org.fieldready.app.internal.store.Change
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.page.Wording
@import org.fieldready.app.internal.web.records.ListPages
@import org.fieldready.sheets.internal.text.Words
@param Frame frame
@param ListPages.ChangesPage page
@template.records.tabs(current = "")
<section class="panel">
  <h1>${frame.title()}</h1>
  <p class="help">Rows that an import added are not listed one by one.</p>
  <ul class="history">
    @for(Change change : page.changes())
      <li>
        @if(change.table().equals("settings"))
          Setting “${Wording.label(change.after().getOrDefault("setting", ""))}”:
        @else
          <a href="/records/${change.table()}/${change.recordId()}">${Words.capital(Wording.one(change.table()))} record ${change.recordId()}</a>:
        @endif
        @template.records.change(change = change)
      </li>
    @endfor
  </ul>
  @template.records.paging(paging = page.paging())
</section>
