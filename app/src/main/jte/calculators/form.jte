@import org.fieldready.app.internal.web.calculators.CalculatorForm
@import org.fieldready.app.internal.web.calculators.CalculatorPages
@import org.fieldready.app.internal.web.page.Frame
@param Frame frame
@param CalculatorPages.Page page
!{var calculator = page.calculator();}
<h1>${frame.title()}</h1>
<p class="lead">${calculator.description()}</p>
<div class="calculator">
  <form class="panel single" method="post" action="${frame.path()}#answer" enctype="multipart/form-data">
    @template.form.hidden(form = page.form())
    @if(calculator.source() == CalculatorForm.Source.UPLOAD)
      <div class="field">
        <label for="field-files">File</label>
        <input type="file" id="field-files" name="files" aria-describedby="files-help">
        <p class="help" id="files-help">@if(!page.file().isEmpty())<strong>In use: ${page.file()}.</strong> @endif${calculator.fileHelp()}</p>
      </div>
    @endif
    @template.form.fields(fields = calculator.fields(), form = page.form())
    @if(!calculator.readingFields().isEmpty())
      <details class="fold" open="${page.form().marksAny(calculator.readingFields())}">
        <summary>How to read the input</summary>
        @template.form.fields(fields = calculator.readingFields(), form = page.form())
      </details>
    @endif
    <div class="send"><button class="primary" data-busy="Calculating…">Calculate</button></div>
  </form>
  <section class="panel" id="answer" aria-label="Answer">
    @template.form.faults(form = page.form(), heading = "There is no answer yet.")
    @if(page.answer().isEmpty() && page.form().faults().isEmpty())
      <p>This one works on your stored records. Choose Calculate.</p>
    @endif
    $unsafe{page.answer()}
  </section>
</div>
