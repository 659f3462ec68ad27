@import org.fieldready.app.internal.store.Accounts
@import org.fieldready.app.internal.web.accounts.PeoplePages
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.page.Wording
@param Frame frame
@param PeoplePages.Page page
<h1>${frame.title()}</h1>
@if(!page.signIn())
  <p class="caution">Only this computer can reach Fieldready now, so nobody has to sign in. These accounts count once it is started for the network, with <code>--host</code> or <code>--allow-host</code>.</p>
@endif
@if(!page.secret().isEmpty())
  <p class="notice" role="status">Copy the new token now. It is not shown again: <code id="secret">${page.secret()}</code></p>
@endif
@template.form.faults(form = page.form())
<section class="panel">
  <h2>Users</h2>
  <ul class="rows">
    @for(Accounts.User user : page.users())
      <li><a href="/people/users/${user.id()}">${user.name()}</a> <span class="help">${user.role().word()}</span></li>
    @endfor
  </ul>
  <form method="post" action="/people" id="new-user">
    @template.form.fields(fields = PeoplePages.NEW_USER, form = page.form())
    <div class="actions"><button class="primary">Add the user</button></div>
  </form>
</section>
<section class="panel">
  <h2>API tokens</h2>
  <p>With a token, another program can add records and fetch the plan.</p>
  <ul class="rows">
    @for(Accounts.Token token : page.tokens())
      <li>
        <span>${token.name()} <span class="help">${token.role().word()}, made ${Wording.stamp(token.at(), "")}</span></span>
        <form method="post" action="/people/tokens/${token.id()}/revoke" data-ask="Revoke this token?"><button aria-label="Revoke the token of ${token.name()}">Revoke</button></form>
      </li>
    @endfor
  </ul>
  <form method="post" action="/people/tokens" id="new-token">
    @template.form.fields(fields = PeoplePages.NEW_TOKEN, form = page.form())
    <div class="actions"><button>Make a token</button></div>
  </form>
</section>
