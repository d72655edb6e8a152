import { cloneElement, type ReactNode } from 'react';
import { declared } from '../../component/prop-rules';
import { componentName, componentOptions, observer } from '../../core/observer';
import { useSetup } from '../../core/setup';
import { requests } from '../async/request';
import { onlyChild, withInherited, type Child } from '../children';
import { Branches } from './branch';
import { renderBranches } from './BranchView';

/** Component names: a comma-separated list, a regular expression, or an array of either. */
type NamePattern = string | RegExp | readonly (string | RegExp)[];

export interface KeepAliveProps {
  include?: NamePattern | null;
  exclude?: NamePattern | null;
  /** How many views to keep. The one that was shown longest ago goes first. */
  max?: number | string;
  children?: ReactNode;
}

function matches(pattern: NamePattern, name: string): boolean {
  if (typeof pattern === 'string') return pattern.split(',').includes(name);
  // Unlike `test`, `search` does not depend on where a global expression last stopped.
  return pattern instanceof RegExp ? name.search(pattern) >= 0 : pattern.some((one) => matches(one, name));
}

function keeps({ include, exclude }: KeepAliveProps, { type }: Child): boolean {
  if (typeof type === 'string' || typeof type === 'symbol') return false;
  const request = requests.get(type);
  const name = componentName(request ? request.result.value : type);
  if (include && !(name && matches(include, name))) return false;
  return !(exclude && name && matches(exclude, name));
}

/** Keeps a child mounted, out of the document, while another takes its place. */
export const KeepAlive = /* @__PURE__ */ observer(
  (props: KeepAliveProps) => {
    const branches = useSetup(
      () =>
        new Branches({
          keeps: (element) => keeps(props, element),
          get max() {
            return parseInt(`${props.max}`, 10) || Infinity;
          },
        }),
    );
    const child = withInherited(onlyChild(props.children));
    // Suspense decides when a view is replaced, so it manages the kept ones too.
    if (child && componentOptions(child.type)?.takesBranches) return <>{cloneElement(child, { branches })}</>;
    const current = branches.visit(child);
    branches.prune(current);
    return renderBranches(branches.all, current);
  },
  declared({ name: 'KeepAlive', props: ['include', 'exclude', 'max'], keepsChildren: true }),
);
