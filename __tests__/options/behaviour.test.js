// Inheritance, the app's mixins, stores, Pug and blocks in other files, against Vue in a browser.
const { expectSameBehaviour, readFixture } = require('../support/browser');

const steps = [
  'click #counter ;; click #doubler ;; click #tripler',
  'click #visit ;; click #both ;; click #outside',
  'fill #name | Bo ;; press #name | Enter ;; click #peek',
  'press #name | Escape',
  'fill #station | Jazz ;; click #louder',
  'click #factory',
  'click #borrow ;; click #borrow',
  'click #return',
  'click #pack ;; click #packing input',
];

test('an Options API app behaves as in Vue', async () => {
  const { texts, react } = await expectSameBehaviour(readFixture('apps/options'), steps);
  expect(texts.at(-1)).toContain('4 on Doubler, told 1 to Ada, Bo is 11');
  expect(texts.at(-1)).toContain('One rope <sic>');
  for (const name of ['Both', 'Desk', 'Doubler', 'Form', 'Radio'])
    expect(react.read(`src/${name}.jsx`)).not.toMatch(/\bthis\b/);
}, 300_000);

test('mixins and base components that became composables merge as in Vue', async () => {
  const { texts, react } = await expectSameBehaviour(readFixture('apps/inheritance'), [
    'click #flip',
    'click #key ;; click #row ;; click #save',
    'click #outside',
    'click #tally ;; click #tally ;; click #seeded',
    'click #panel ;; click #open',
    'click #clock',
  ]);
  expect(texts.at(-1)).toContain('by age,saving');
  for (const file of ['mixins/sorting.js', 'mixins/logged.js', 'Clock.js', 'Panel.jsx', 'OpenPanel.jsx', 'Tally.jsx'])
    expect(react.read(`src/${file}`)).not.toMatch(/\bthis[.,)]/);
}, 300_000);
