const { expectSameBehaviour, readFixture } = require('../support/browser');

test('an app with every built-in component behaves as it did', async () => {
  const { texts } = await expectSameBehaviour(readFixture('apps/builtins'), [
    'wait 1500',
    'click #take',
    'click #open',
    'type #name | Ada',
    'click #close',
    'click #open ;; wait 600',
    'click #advance ;; wait 1200',
    'click #advance ;; wait 1200',
    'type #notes | kept',
    'click #tab ;; wait 300',
    'click #draw',
    'click #tab',
    'click #tab',
    'click #shift',
    'wait 400',
    'click #nut',
    'wait 1200',
    'click #gone ;; wait 1200',
  ]);
  expect(texts[2]).toContain('bolt: 3 pcs, unchecked');
  expect(texts.at(-1)).toContain('Unknown item');
});
