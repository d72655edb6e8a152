// Lets React Router's own components and hooks work with this router: they read its location and navigate through
// its guards.
import { useMemo, type ContextType, type ReactNode } from 'react';
import { createPath, NavigationType, Router as ReactRouter, UNSAFE_RouteContext } from 'react-router-dom';
import type { Navigator, To } from 'react-router-dom';
import { Lazy } from '../component/lazy';
import type { HistoryStateValue, RouterHistory } from './history';
import { splitUrl } from './locations';
import type { Navigation } from './navigation';
import type { RouteLocationNormalized } from './types';

const urlOf = (to: To): string => (typeof to === 'string' ? to : createPath(to));
const TYPES = { POP: NavigationType.Pop, PUSH: NavigationType.Push, REPLACE: NavigationType.Replace };

function navigatorFor(navigation: Navigation, history: RouterHistory): Navigator {
  const navigate = (replace: boolean) => (to: To, state?: HistoryStateValue) => {
    const { path, query, hash } = navigation.resolve(urlOf(to));
    const target = { path, query, hash, replace, state: { usr: state ?? null }, force: state != null };
    // A failure has gone to the `onError` handlers.
    navigation.push(target).catch(() => {});
  };
  return {
    createHref: (to) => history.createHref(urlOf(to)),
    go: (delta) => history.go(delta),
    push: navigate(false),
    replace: navigate(true),
  };
}

/** The component that goes around an app's root. */
export function createReactRouterRoot(navigation: Navigation, history: RouterHistory, outlet: ReactNode) {
  const navigator = navigatorFor(navigation, history);
  function render(children: ReactNode): ReactNode {
    const route = navigation.current.value;
    const { path, search, hash } = splitUrl(route.fullPath);
    const { usr = null, position = 0 } = history.state ?? {};
    const location = { pathname: path, search, hash, state: usr, key: `${position}${route.fullPath}` };
    return (
      <ReactRouter navigator={navigator} location={location} navigationType={TYPES[navigation.action]}>
        <RouteMatches route={route} depth={0} outlet={outlet}>
          {children}
        </RouteMatches>
      </ReactRouter>
    );
  }
  // Not an observer, whose instance would take the place of the app's root.
  return function ReactRouterRoot({ children }: { children: ReactNode }): ReactNode {
    return <Lazy>{() => render(children)}</Lazy>;
  };
}

interface RouteMatchesProps {
  route: RouteLocationNormalized;
  /** How many of the route's records lie above the children. Relative links start from the last of those. */
  depth: number;
  outlet: ReactNode;
  children: ReactNode;
}

type RouteContextValue = ContextType<typeof UNSAFE_RouteContext>;

/** Feeds `useParams`, relative links and `<Outlet>`. */
export function RouteMatches({ route, depth, outlet, children }: RouteMatchesProps): ReactNode {
  const value = useMemo((): RouteContextValue => {
    const params = Object.fromEntries(
      Object.entries(route.params).map(([name, value]) => [name, [value].flat().join('/')]),
    );
    const segments = route.path.split('/');
    const pathnames = route.matched
      .slice(0, depth)
      .map(({ path }, index) =>
        index === route.matched.length - 1 ? route.path : segments.slice(0, path.split('/').length).join('/'),
      );
    // A child with an empty path is no step of its own.
    const matches = [...new Set(['/', ...pathnames.map((pathname) => pathname || '/')])].map((pathname) => ({
      params,
      pathname,
      pathnameBase: pathname,
      route: { path: pathname },
    }));
    return { matches, outlet: outlet as RouteContextValue['outlet'], isDataRoute: false };
  }, [route, depth, outlet]);
  return <UNSAFE_RouteContext value={value}>{children}</UNSAFE_RouteContext>;
}
