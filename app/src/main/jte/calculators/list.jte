@import java.util.List
@import org.fieldready.app.internal.web.calculators.CalculatorForm
@import org.fieldready.app.internal.web.page.Frame
@param Frame frame
@param List<CalculatorForm> page
<h1>${frame.title()}</h1>
<p class="lead">Each answers one question from a few figures, and starts with an example.</p>
<ul class="cards">
  @for(CalculatorForm calculator : page)
    <li class="panel">
      <h2><a href="/calculators/${calculator.name()}">${calculator.title()}</a></h2>
      <p>${calculator.summary()}</p>
    </li>
  @endfor
</ul>
