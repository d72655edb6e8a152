export { fromVue, reactComponents, toVue, vueComponents, vueNode } from './components';
export { vueComposables } from './composables';
export type { FromVue, ToVue } from './types';
