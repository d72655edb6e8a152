import { proxyRefs, type ShallowUnwrapRef } from '@vue/reactivity';
import type { AriaAttributes, ReactNode } from 'react';
import { declared } from '../component/prop-rules';
import { onlyChild } from '../builtins/children';
import { renderSlot } from '../component/slots';
import { observer } from '../core/observer';
import { useSetup } from '../core/setup';
import type { RouteLocationRaw } from './types';
import { useLink, type UseLinkReturn } from './use-link';
import { useRouter } from './use-router';

export interface RouterLinkProps {
  to: RouteLocationRaw;
  replace?: boolean;
  /** Render only the children, and no `<a>`. */
  custom?: boolean;
  activeClass?: string;
  exactActiveClass?: string;
  ariaCurrentValue?: AriaAttributes['aria-current'];
  viewTransition?: boolean;
}

export type RouterLinkSlotScope = ShallowUnwrapRef<UseLinkReturn>;

const FLAG = { type: Boolean };
/** For components that extend the link, as in `defineProps({ ...RouterLink.props })`. */
const DECLARATION = {
  to: { type: [String, Object], required: true },
  replace: FLAG,
  custom: FLAG,
  viewTransition: FLAG,
  activeClass: String,
  exactActiveClass: String,
  ariaCurrentValue: { type: String, default: 'page' },
} as const;

const Link = observer(
  (props: RouterLinkProps & { children?: ReactNode | ((link: RouterLinkSlotScope) => ReactNode) }) => {
    const { options } = useRouter();
    const link = useSetup(() => proxyRefs(useLink(props)));
    const content = renderSlot(props, 'default', link);
    // A lone element is the link's root, and takes its attributes.
    if (props.custom) return onlyChild(content);

    const classes = [
      link.isActive && (props.activeClass ?? options.linkActiveClass ?? 'router-link-active'),
      link.isExactActive && (props.exactActiveClass ?? options.linkExactActiveClass ?? 'router-link-exact-active'),
    ];
    return (
      <a
        href={link.href}
        className={classes.filter(Boolean).join(' ')}
        aria-current={link.isExactActive ? (props.ariaCurrentValue ?? 'page') : undefined}
        onClick={link.navigate}
      >
        {content}
      </a>
    );
  },
  declared({ name: 'RouterLink', props: Object.keys(DECLARATION) }),
);

/** A link that navigates without loading the page, and knows whether it leads to the current route. */
export const RouterLink = Object.assign(Link, { props: DECLARATION, useLink });
