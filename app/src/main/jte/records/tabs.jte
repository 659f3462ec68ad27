@import org.fieldready.app.internal.web.page.Wording
@import org.fieldready.app.internal.web.records.ListPages
@param String current
<nav class="tabs" aria-label="Tables">
  @for(String table : ListPages.TABS)
    <a href="/records/${table}" aria-current="${table.equals(current) ? "page" : null}">${Wording.label(table)}</a>
  @endfor
  <a href="/records/changes" aria-current="${current.isEmpty() ? "page" : null}">Changes</a>
</nav>
