@import org.fieldready.app.internal.store.KeptPlans
@import org.fieldready.app.internal.web.page.Wording
@param KeptPlans.Kept plan
Made ${Wording.stamp(plan.at(), plan.author())}.@if(!plan.settings().isEmpty()) What if: ${Wording.settings(plan.settings())}.@endif
