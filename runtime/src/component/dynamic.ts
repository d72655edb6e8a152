import { toRaw } from '@vue/reactivity';
import { hyphenate, isVoidTag } from '@vue/shared';
import { createElement, Fragment, isValidElement, useContext, type ReactElement, type ReactNode } from 'react';
import { foreign } from '../core/foreign';
import { active, ParentContext } from '../core/instance';
import type { ExtraProps } from '../core/observer';
import type { Data, Loose } from '../core/types';
import { withAttributes } from './attributes';
import { combineProps } from './combine-props';
import { toComponent } from './define-component';
import { Lazy } from './lazy';
import { elementProps } from './merge-props';
import { isSlotProp } from './names';
import { resolveDynamicComponent } from './resolve';

/** The element that `<Dynamic>` with these props stands for. */
export function resolveDynamic({ is, ...props }: Data): ReactElement | null {
  const source = foreign.element?.(toRaw(is)) ?? toRaw(resolveDynamicComponent(is));
  if (!source) return null;
  if (isValidElement(source)) {
    if (source.type === Dynamic) return resolveDynamic(combineProps(source.props as Data, props));
    return source.type === Fragment ? source : withAttributes(source, props);
  }
  if (source === Fragment) return createElement(Fragment, null, props.children);
  if (typeof source !== 'string') return createElement(toComponent(source), props);

  // A tag that is sometimes a RouterLink has its props, which the template spelled with dashes.
  const spell = (key: string) => (/^(exactA|a)ctiveClass$/.test(key) ? hyphenate(key) : key);
  const attributes = Object.fromEntries(
    Object.entries(props).flatMap(([key, value]) => (isSlotProp(key) ? [] : [[spell(key), value]])),
  );
  const content = props.children ?? props.slots?.default;
  const children = typeof content === 'function' ? createElement(Lazy, null, content) : content;
  // React refuses children, even blank ones, in a void element or beside inner HTML.
  const takesChildren = !isVoidTag(source) && !('innerHTML' in props || 'dangerouslySetInnerHTML' in props);
  return createElement(source, { ...elementProps(source, attributes), ...(takesChildren && { children }) });
}

/** `<component :is>`: renders a component, a registered name, a tag or a ready-made element. */
export function Dynamic(props: { is: Loose } & ExtraProps): ReactNode {
  const outer = active.render;
  active.render = useContext(ParentContext);
  try {
    return resolveDynamic(props);
  } finally {
    active.render = outer;
  }
}
