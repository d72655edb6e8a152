// Every transform of a file, in the order in which they run.
import fromVue from './bridge/from-vue';
import toVue from './bridge/to-vue';
import twins from './bridge/twins';
import vueValues from './bridge/vue-values';
import vueLibraries from './bridge/vue-libraries';
import asyncComponent from './builtins/async-component';
import keepAlive from './builtins/keep-alive';
import suspense from './builtins/suspense';
import teleport from './builtins/teleport';
import transition from './builtins/transition';
import optionsApi from './options-api';
import plainClasses from './plain/classes';
import plainComponents from './plain/components';
import plainExpressions from './plain/expressions';
import plainHookState from './plain/hook-state';
import plainHookNames from './plain/hook-names';
import plainHooks from './plain/hooks';
import plainScopeAttributes from './plain/scope-attributes';
import plainTranslations from './plain/translations';
import router from './router/router';
import autoImports from './script/auto-imports';
import computed from './script/computed';
import defineModel from './script/define-model';
import defineOptions from './script/define-options';
import defineSlots from './script/define-slots';
import emits from './script/emits';
import entry from './script/entry';
import expose from './script/expose';
import importPaths from './script/import-paths';
import imports from './script/imports';
import instanceProperties from './script/instance-properties';
import lifecycle from './script/lifecycle';
import props from './script/props';
import provideInject from './script/provide-inject';
import reactiveVariables from './script/reactive-variables';
import refs from './script/refs';
import runOnce from './script/run-once';
import stableFunctions from './script/stable-functions';
import variables from './script/variables';
import watch from './script/watch';
import sfc from './sfc';
import type { Transform } from './shared/transform';
import assetUrls from './template/asset-urls';
import classes from './template/class';
import customDirectives from './template/custom-directives';
import dynamicComponents from './template/dynamic-components';
import globalComponents from './template/global-components';
import interpolation from './template/interpolation';
import root from './template/root';
import slotOutlets from './template/slot-outlets';
import spreads from './template/spreads';
import style from './template/style';
import templateRefs from './template/template-refs';
import textRuns from './template/text-runs';
import unknownAttributes from './template/unknown-attributes';
import vBind from './template/v-bind';
import vFor from './template/v-for';
import vHtml from './template/v-html';
import vIf from './template/v-if';
import vModel from './template/v-model';
import vOn from './template/v-on';
import vOnce from './template/v-once';
import vShow from './template/v-show';
import vSlot from './template/v-slot';
import vueJsx from './vue-jsx';

export const transforms: readonly Transform[] = [
  sfc,
  autoImports,
  reactiveVariables,
  vueJsx,
  optionsApi,
  assetUrls,
  globalComponents,
  importPaths,
  router,
  transition,
  keepAlive,
  teleport,
  asyncComponent,
  twins,
  fromVue,

  // Macros come before the template, which reads the types that they leave.
  defineOptions,
  props,
  emits,
  defineModel,
  defineSlots,
  expose,
  instanceProperties,

  // Attributes. Bindings are attached in this order, so a model is written before a listener reads it.
  dynamicComponents,
  templateRefs,
  classes,
  style,
  vBind,
  vModel,
  vOn,
  vShow,
  vHtml,
  customDirectives,
  spreads,
  unknownAttributes,
  interpolation,

  // Structure, from the outside in: a slot holds a condition, which holds a loop.
  vSlot,
  vIf,
  vFor,
  vOnce,
  slotOutlets,
  root,

  // Setup. What follows an `await` is set aside first, and `run-once` takes what the others leave.
  suspense,
  refs,
  computed,
  watch,
  lifecycle,
  provideInject,
  variables,
  stableFunctions,
  runOnce,

  vueValues,
  vueLibraries,
  entry,
  imports,

  toVue,

  // `plain-components` reads its callers as they finally are, so only what it can see through may follow it.
  plainTranslations,
  plainHooks,
  plainHookState,
  plainClasses,
  plainExpressions,
  plainScopeAttributes,
  plainComponents,
  plainHookNames,
  textRuns,
];
