const { expectSameBehaviour, readFixture } = require('../support/browser');

test('a routed app behaves as it did', async () => {
  const { texts } = await expectSameBehaviour(readFixture('apps/router'), [
    'click #first ;; wait 300',
    'click #second',
    'type input | draft',
    'click #home',
    (page) => page.fill('input', ''),
    'click #lost ;; wait 300',
    'click #back ;; wait 300',
    'goto /orders/7',
  ]);
  expect(texts[4]).toContain('Order 1002, first 1');
  expect(texts[6]).toContain('Home /no/such/page');
});
