@import org.fieldready.app.internal.store.edit.Refusal
@import org.fieldready.app.internal.web.page.Form
@import org.fieldready.app.internal.web.page.Wording
@param Form form
@param String heading = "Nothing was saved yet."
@if(!form.faults().isEmpty())
  <div class="alert" role="alert">
    <strong>${heading}</strong>
    <ul>
      @for(Refusal.Fault fault : form.faults())
        @if(fault.field().isEmpty())
          <li>${fault.message()}</li>
        @else
          <li><a href="#field-${fault.field()}">${Wording.label(fault.field())}</a>: ${fault.message()}</li>
        @endif
      @endfor
    </ul>
  </div>
@endif
