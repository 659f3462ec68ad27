@import org.fieldready.app.internal.web.page.Frame
@param Frame frame
@param String page
<section class="panel narrow">
  <h1>${frame.title()}</h1>
  <p role="alert">${page}</p>
  <p><a href="/">Go to the first page</a></p>
</section>
