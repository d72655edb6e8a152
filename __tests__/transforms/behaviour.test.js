// All fixtures on one page, as Vue and as React.
const { expectSameBehaviour } = require('../support/browser');
const { fixtures } = require('./fixtures');

const app = {
  'src/App.vue': `<script setup lang="ts">
${fixtures.map(({ name }, index) => `import Fixture${index} from './${name}/Main.vue'`).join('\n')}
</script>
<template>
${fixtures.map(({ name }, index) => `  <section id="${name}"><Fixture${index} /></section>`).join('\n')}
</template>
`,
  ...Object.fromEntries(
    fixtures.flatMap(({ name, input }) =>
      Object.entries(input).map(([file, source]) => [`src/${name}/${file}`, source]),
    ),
  ),
};
const steps = fixtures.flatMap(({ name, steps: own }) => own.map((step) => step.replace(' ', ` #${name} `)));

test.each([[['--skip', 'plain']], [[]]])(
  'the fixtures behave as in Vue, with the flags %j',
  async (args) => {
    const { texts } = await expectSameBehaviour(app, steps, { args });
    expect(texts.at(-1)).toContain('keydown,enter');
  },
  600_000,
);
