@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.records.ReportPages
@param Frame frame
@param ReportPages.Page page
<div class="narrow">
  @if(page.saved() != null)
    <div class="notice" role="status">
      <p><strong>Saved:</strong> ${page.saved().words()}.</p>
      <p class="actions">
        <a class="button" href="${page.saved().sameJob()}">Another part, same job</a>
        <a href="/records/repairs/${page.saved().id()}">Correct it</a>
      </p>
    </div>
  @endif
  <form class="panel report" method="post" action="/report" data-last-meter>
    <div class="heading">
      <h1>${frame.title()}</h1>
      <a href="/records/readings/new">Meter reading only</a>
    </div>
    @template.form.faults(form = page.form())
    @template.form.hidden(form = page.form())
    @template.form.fields(fields = page.fields(), form = page.form())
    <details class="fold" open="${page.form().marksAny(page.more())}">
      <summary>More: assembly, operating hours</summary>
      @template.form.fields(fields = page.more(), form = page.form())
    </details>
    <div class="send"><button class="primary" data-busy="Saving…">Save the report</button></div>
  </form>
</div>
