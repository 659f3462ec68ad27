@import org.fieldready.app.internal.web.HomePage
@import org.fieldready.app.internal.web.page.Field
@import org.fieldready.app.internal.web.page.Form
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.page.Wording
@param Frame frame
@param HomePage.Page page
!{var language = frame.contentLanguage();}
!{var standing = page.agenda().standing();}
!{var books = standing.books();}
!{var inForce = books.plan();}
!{boolean offered = frame.isPlanner() && page.plan() != null && page.plan().id() > books.planId();}
<div class="heading">
  <h1>${frame.title()} <span class="help">${language.date(books.day().toString())}@if(!page.fleet().isEmpty()) · ${page.fleet()}@endif</span></h1>
  <a class="button" href="/report">${language.text("report.title")}</a>
  @if(inForce == null && frame.isPlanner())
    @template.plans.make()
  @endif
</div>
@if(!standing.problem().isEmpty())
  <p class="alert">${language.text("today.problem", standing.problem())}</p>
@endif
@if(books.planHasEnded())
  <p class="caution">${language.text("today.ended", inForce.end())}</p>
@elseif(inForce != null && !page.staleSince().isEmpty())
  <p class="caution">${language.text("today.stale", language.date(page.staleSince()))}</p>
@elseif(inForce == null && !page.asOf().isEmpty() && frame.isPlanner())
  <p class="caution">Plans leave out the repairs after ${page.asOf()}. To count them, empty “${Wording.label("as_of")}” under <a href="/settings">Settings</a>.</p>
@endif
@if(inForce == null && page.plan() == null && frame.isPlanner())
  <p class="asking">No plan yet. Make one to see what to order for the coming season. It changes none of your records.</p>
@elseif(offered)
  <section class="panel">
    <div class="heading">
      <h2><a href="/plans/${page.plan().id()}">${page.plan().label()}</a></h2>
      @template.plans.adopt(frame = frame, plan = page.plan().id(), inForce = false)
    </div>
    <p class="help">Made ${Wording.stamp(page.plan().at(), page.plan().author())}.@if(page.outdated()) The records have changed since.@endif Its stock levels and jobs count once it is adopted.</p>
    @if(inForce == null)
      <dl class="tiles">
        @for(var decision : page.plan().decisions().entrySet())
          <div><dt>${decision.getKey()}</dt><dd>${decision.getValue()}</dd></div>
        @endfor
      </dl>
    @endif
  </section>
@endif
@template.season.agenda(frame = frame, agenda = page.agenda())
<div class="columns even">
  <form class="panel filters" action="/machine">
    @template.form.field(field = Field.of("machine", language.text("today.machine"), Field.Kind.PICKER, ""), form = Form.EMPTY)
    <button>${language.text("today.open")}</button>
  </form>
  @if(inForce != null && frame.isPlanner())
    <section class="panel">
      <p><a href="/plans/${books.planId()}">Plan ${books.planId()}</a> ${books.planHasEnded() ? "ended on" : "is in force until"} ${inForce.end().toString()}.</p>
      <div class="actions">
        <a class="button" id="actual" href="/season">Plan against actual</a>
        @template.season.again()
      </div>
    </section>
  @endif
</div>
