@import java.util.List
@import org.fieldready.app.internal.store.Secrets
@import org.fieldready.app.internal.store.season.Books
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.season.Basket
@import org.fieldready.app.internal.web.season.Links
@import org.fieldready.app.internal.web.season.SeasonWords
@param Frame frame
@param Books books
@param List<Basket> baskets
!{var language = frame.contentLanguage();}
@if(baskets.isEmpty())
  <p class="help">${language.text(books.plan() == null || books.planHasEnded() ? "order.noPlan" : "order.nothing")}</p>
@endif
<ul class="rows">
  @for(Basket basket : baskets)
    <li>
      <div>
        <a href="${Links.draft(basket)}"><strong>${basket.title().in(language)}</strong></a> ${SeasonWords.money(language, books, basket.cost())}
        <span class="help">${SeasonWords.contents(language, books, basket)}</span>
      </div>
      @if(frame.isPlanner())
        <form method="post" action="${Links.draft(basket)}">
          <input type="hidden" name="submission" value="${Secrets.random()}">
          <button class="order" aria-label="${language.text("order.place")}: ${basket.title().in(language)}">${language.text("order.place")}</button>
        </form>
      @endif
    </li>
  @endfor
</ul>
