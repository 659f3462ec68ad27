@import org.fieldready.app.internal.web.accounts.PeoplePages
@import org.fieldready.app.internal.web.page.Frame
@param Frame frame
@param PeoplePages.UserPage page
<section class="panel narrow single">
  <h1>${frame.title()}</h1>
  @template.form.faults(form = page.form())
  <form method="post" action="/people/users/${page.user().id()}">
    @template.form.fields(fields = PeoplePages.USER, form = page.form())
    <div class="actions"><button class="primary">Save</button> <a href="/people">Back to People</a></div>
  </form>
  <form class="actions" method="post" action="/people/users/${page.user().id()}/remove" data-ask="Remove this user?"><button class="danger">Remove the user</button></form>
</section>
