// Steps as text: `click #save`, `fill input | Ada`, or several with one comparison: `click #open ;; wait 300`.
const { perform } = require('../../runner/verify/browser/actions');

const onElement = {
  click: (element, keys) => element.click({ modifiers: keys ? keys.split('+') : [] }),
  dblclick: (element) => element.dblclick(),
  rightclick: (element) => element.click({ button: 'right' }),
  hover: (element) => element.hover(),
  focus: (element) => element.focus(),
  blur: (element) => element.blur(),
  fill: (element, text) => element.fill(text),
  type: (element, text) => element.pressSequentially(text),
  press: (element, key) => element.press(key),
  select: (element, labels) => element.selectOption(labels.split(',')),
};

const onPage = {
  back: (page) => page.goBack(),
  forward: (page) => page.goForward(),
  wait: (page, milliseconds) => perform(page, { wait: Number(milliseconds) }),
  eval: (page, code) => page.evaluate(code),
};

function parseAction(text) {
  const [, verb, rest] = /^(\w+) ?(.*)$/s.exec(text.trim());
  if (onPage[verb]) return (page) => onPage[verb](page, rest);
  if (!onElement[verb]) throw new Error(`Unknown step: ${text}`);
  const [selector, value = ''] = rest.split(' | ');
  return (page) => onElement[verb](page.locator(selector).first(), value);
}

exports.parseStep = (text) => {
  if (text.startsWith('goto ')) return { goto: text.slice('goto '.length) };
  const actions = text.split(' ;; ').map(parseAction);
  return async (page) => {
    for (const action of actions) await action(page);
  };
};
