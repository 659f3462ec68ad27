@import org.fieldready.app.internal.store.Change
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.records.EditPages
@param Frame frame
@param EditPages.Page page
!{boolean withdrawn = page.entry() != null && page.entry().withdrawn();}
@template.records.tabs(current = page.table().name())
<section class="panel">
  <h1>${frame.title()}</h1>
  @if(withdrawn)
    <p class="caution">This record is withdrawn. No plan or export reads it.</p>
  @endif
  @if(!page.mayChange())
    <p class="help">Only a planner can change this record.</p>
  @endif
  @template.form.faults(form = page.form())
  <form method="post" action="${page.path()}" id="record" data-last-meter="${page.entry() == null}">
    @template.form.hidden(form = page.form())
    <fieldset disabled="${!page.mayChange()}">
      @template.form.fields(fields = page.fields(), form = page.form())
    </fieldset>
    @if(page.mayChange())
      <div class="actions">
        <button class="primary">Save</button>
        @if(page.entry() != null)
          <button class="${withdrawn ? null : "danger"}" id="withdraw" formaction="${page.path()}/${withdrawn ? "restore" : "withdraw"}">${withdrawn ? "Restore" : "Withdraw"}</button>
        @endif
      </div>
    @endif
  </form>
</section>
@if(!page.history().isEmpty())
  <section class="panel">
    <h2>History</h2>
    <ol class="history">
      @for(Change change : page.history())
        <li>@template.records.change(change = change)</li>
      @endfor
    </ol>
  </section>
@endif
