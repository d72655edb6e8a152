const { expectSameBehaviour, readFixture } = require('../../support/browser');

test('attributes, fields and slots at their edges behave as in Vue', async () => {
  const attributes = [
    'click #count',
    'type #box | a',
    'press #box | Enter',
    'hover #box',
    'click #relay',
    'fill #other | typed',
    'click #flip',
  ];
  const fields = [
    'type #secret | b',
    'click #reveal',
    'click #locked',
    'select #size | Size 1',
    'type #short | cde',
    'click #tag',
    'click #reset',
  ];
  const { texts } = await expectSameBehaviour(readFixture('runtime/edges'), [
    ...attributes,
    ...fields,
    'click #extra',
    'click #extra',
  ]);
  expect(texts.at(-2)).toContain('Extra given More');
});
