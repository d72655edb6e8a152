const { ConfigFile } = require('../../transforms/project/source/ConfigFile');
const { mapStrings, removeValue, setValue } = require('../../transforms/project/source/json');

function edited(text, change) {
  const file = ConfigFile.open('a.json', text);
  change(file);
  return file.text;
}

test.each([
  ['{ "a": 1, "b": 2, "c": 3 }', '{ "a": 1, "c": 3 }'],
  ['{ "a": 1, "b": 2 }', '{ "a": 1 }'],
  ['{\n\t"a": 1, // one\n\t"b": 2\n}', '{\n\t"a": 1 // one\n}'],
  ['{\n  "a": 1,\n\n  "b": 2,\n\n  "c": 3,\n}', '{\n  "a": 1,\n\n  "c": 3,\n}'],
  ['{\n  "b": 2, // two\n  "c": 3\n}', '{\n  // two\n  "c": 3\n}'],
])('removing a key from %j keeps the layout and the comments', (before, after) => {
  expect(edited(before, (file) => removeValue(file, ['b']))).toBe(after);
});

test.each([
  ['{ "a": 1, "c": 3 }', '{ "a": 1, "b": 2, "c": 3 }'],
  ['{\n\t"a": 1 // one\n}', '{\n\t"a": 1, // one\n\t"b": 2\n}'],
  ['{\n    // three\n    "c": 3,\n}', '{\n    "b": 2,\n    // three\n    "c": 3,\n}'],
  ['{}', '{\n  "b": 2\n}'],
])('adding a key to %j follows the layout', (before, after) => {
  expect(edited(before, (file) => setValue(file, ['b'], 2, true))).toBe(after);
});

test('mapping a list makes no duplicates', () => {
  expect(
    edited('{ "a": ["x", "y", "z"] }', (file) => mapStrings(file, ['a'], (item) => (item === 'x' ? 'z' : item))),
  ).toBe('{ "a": ["y", "z"] }');
});
