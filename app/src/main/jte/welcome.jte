@import org.fieldready.app.internal.web.page.Form
@import org.fieldready.app.internal.web.page.Frame
@param Frame frame
@param Form page
<h1>${frame.title()}</h1>
<p class="lead">It turns your repair records into next season's plan: what to order, which parts are weak, how to maintain them, and how many mechanics to have.</p>
<div class="columns">
  <section class="panel">
    <h2>Start with your records</h2>
    <p>You see how each column was read before anything is stored.</p>
    @template.imports.drop()
  </section>
  <section class="panel">
    <h2>Or look around first</h2>
    <p>The example is a generated fleet of combines and tractors on several farms, with four seasons of repairs. You can remove it later.</p>
    <form method="post" action="/import/example"><button id="load-example" data-busy="Loading…">Load the example</button></form>
    <h2>No records yet?</h2>
    <p><a href="/records/machines/new">Add your machines</a>, then <a href="/report">report each repair</a> as it happens.</p>
  </section>
</div>
