const { createApp, observer, resolveComponent } = require('@vueshift/runtime');

test("a render function with no instance finds the first app's components", () => {
  const Card = observer(() => null);
  createApp(() => null).component('InfoCard', Card);
  createApp(() => null);
  expect([resolveComponent('info-card'), resolveComponent('other-card')]).toEqual([Card, 'other-card']);
});
