@import java.util.List
@param String heading
@param List<String> sentences
@param String look
@if(!sentences.isEmpty())
  <div class="${look}" role="${look.equals("alert") ? "alert" : "note"}">
    <strong>${heading}</strong>
    <ul class="sentences" tabindex="0" aria-label="${heading}">
      @for(String sentence : sentences)
        <li>${sentence}</li>
      @endfor
    </ul>
  </div>
@endif
