import { computed, shallowRef, unref } from '@vue/reactivity';
import { createElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { declared } from '../component/prop-rules';
import { withInherited } from '../builtins/children';
import { toComponent } from '../component/define-component';
import { mergeProps } from '../component/merge-props';
import { renderSlot } from '../component/slots';
import { inject, provide } from '../core/inject';
import { observer } from '../core/observer';
import { useSetup } from '../core/setup';
import type { Data, Loose } from '../core/types';
import { watch } from '../core/watch';
import { matchedRouteKey, routerViewLocationKey, viewDepthKey, viewRegistryKey } from './keys';
import { RouteMatches } from './react-router';
import type { RouteLocationNormalized, RouteRecordNormalized } from './types';
import { optionGuardOf, type ViewGuard } from './view-registry';

export interface RouterViewProps {
  /** Which of a record's `components` to show. */
  name?: string;
  /** Show this route instead of the current one. */
  route?: RouteLocationNormalized;
}

interface ViewScope {
  /** The page as an element with its props, and nothing while no route matches. `Dynamic` can add more props. */
  Component: ReactElement<Loose, Loose>;
  route: RouteLocationNormalized;
}

function setUp(props: RouterViewProps) {
  const [outerRoute, outerDepth, views] = [
    inject(routerViewLocationKey),
    inject(viewDepthKey, 0),
    inject(viewRegistryKey),
  ];
  if (!outerRoute || !views) throw new Error('RouterView needs a router: call app.use(router) before mounting.');
  const route = computed(() => props.route ?? outerRoute.value);
  // A record without components only groups its children.
  const depth = computed(() => {
    const { matched } = route.value;
    const found = matched.findIndex(({ components }, index) => index >= unref(outerDepth) && components);
    return found < 0 ? matched.length : found;
  });
  const record = computed((): RouteRecordNormalized | undefined => route.value.matched[depth.value]);
  const name = computed(() => props.name ?? 'default');
  const component = computed(() => record.value?.components?.[name.value]);
  provide(
    viewDepthKey,
    computed(() => depth.value + 1),
  );
  provide(matchedRouteKey, record);
  provide(routerViewLocationKey, route);

  // Guards that are options of the component are called on its instance.
  const page = shallowRef<unknown>();
  watch(
    [page, record],
    ([instance, shown], _before, onCleanup) => {
      if (!instance || !shown || !component.value) return;
      views.arrive(shown, name.value, instance);
      for (const kind of ['beforeRouteLeave', 'beforeRouteUpdate'] as const) {
        const guard = optionGuardOf(component.value, kind)?.bind(instance);
        if (!guard) continue;
        const entry: ViewGuard = { kind, guard, record: () => shown };
        views.active.add(entry);
        onCleanup(() => views.active.delete(entry));
      }
    },
    { flush: 'post' },
  );

  function renderPage(): ReactElement<Data> | undefined {
    if (!component.value) return undefined;
    if (isValidElement<Data>(component.value)) return component.value;
    const given = record.value!.props[name.value];
    const pageProps = given === true ? route.value.params : typeof given === 'function' ? given(route.value) : given;
    const kinds = ['beforeRouteEnter', 'beforeRouteLeave', 'beforeRouteUpdate'] as const;
    const hasGuards = kinds.some((kind) => optionGuardOf(component.value!, kind));
    return createElement(toComponent(component.value), mergeProps(pageProps, hasGuards && { ref: setPage }));
  }
  const setPage = (instance: unknown): void => void (page.value = instance);

  return { route, depth, renderPage };
}

/** Shows the component of the current route at this depth. */
export const RouterView = observer(
  (props: RouterViewProps & { children?: ReactNode | ((scope: ViewScope) => ReactNode) }): ReactNode => {
    const { route, depth, renderPage } = useSetup(() => setUp(props));
    const page = withInherited(renderPage());
    const scope = { Component: page, route: route.value };
    return (
      // In a fragment, so that nothing falls through onto it.
      <>
        <RouteMatches route={route.value} depth={depth.value + 1} outlet={OUTLET}>
          {props.children === undefined ? page : renderSlot(props, 'default', scope)}
        </RouteMatches>
      </>
    );
  },
  declared({ name: 'RouterView', props: ['name', 'route'] }),
);

const OUTLET = <RouterView />;
