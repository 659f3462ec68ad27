@param String value
@param String label
@param String chosen
<%-- jte leaves out an attribute that is empty, and an option with no value would send its label. --%>
@if(value.isEmpty())
  <option value="" selected="${chosen.isEmpty()}">${label}</option>
@else
  <option value="${value}" selected="${value.equals(chosen)}">${label}</option>
@endif
