export { useSelector } from '../core/selector';
export { fromVue, reactComponents, toVue, vueComponents, vueNode } from './components';
export { vueComposables } from './composables';
export { vueProps } from './from-vue/prop-names';
export type { FromVue, ToVue } from './types';
export { useTranslation, useVuexStore, type Translate } from './subscriptions';

/** Augment this with `vueProps: false`, and Vue's components accept props of any type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TypeChecks {}
