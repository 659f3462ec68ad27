<form method="post" action="/plans"><button class="primary" id="make-plan">Make a plan</button></form>
