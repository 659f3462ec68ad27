@import org.fieldready.app.internal.store.Entry
@import org.fieldready.app.internal.web.page.Field
@import org.fieldready.app.internal.web.page.Frame
@import org.fieldready.app.internal.web.page.Wording
@import org.fieldready.app.internal.web.records.ListPages
@param Frame frame
@param ListPages.Page page
!{String table = page.table().name();}
@template.records.tabs(current = table)
<section class="panel">
  <div class="heading">
    <h1>${frame.title()}</h1>
    @if(page.mayAdd())
      <a class="button primary" href="${table.equals("repairs") ? "/report" : "/records/" + table + "/new"}">Add a ${Wording.one(table)}</a>
    @endif
  </div>
  <form class="filters" role="search">
    @for(Field field : page.filters())
      @template.form.field(field = field, form = page.form())
    @endfor
    <button>Search</button>
  </form>
  @if(page.entries().isEmpty())
    <p>${page.isFiltered() ? "No record matches." : "There are none yet. " + page.table().help()}</p>
  @else
    <div class="scroll">
      <table class="list records">
        <thead>
          <tr>
            @for(var column : page.columns())
              <th scope="col" class="${column.kind().isNumber() ? "number" : null}">${Wording.label(column.name())}</th>
            @endfor
          </tr>
        </thead>
        <tbody>
          @for(Entry entry : page.entries())
            <tr>
              @for(var column : page.columns())
                !{String cell = entry.cell(column.name());}
                @if(column == page.columns().get(0))
                  <th scope="row"><a href="/records/${table}/${entry.id()}">${cell.isEmpty() ? "Record " + entry.id() : cell}</a></th>
                @else
                  <td class="${column.kind().isNumber() ? "number" : null}" data-label="${Wording.label(column.name())}">${cell}@if(column.name().equals("part") && !cell.isEmpty()) <span class="help">${page.names().get(cell)}</span>@endif</td>
                @endif
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
  @template.records.paging(paging = page.paging())
</section>
