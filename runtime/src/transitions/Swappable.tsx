import { createContext, useEffect, useState, type HTMLAttributes, type ReactNode, type Ref } from 'react';

/** The default of `animateOnMount`. */
export const AnimateOnMount = /* @__PURE__ */ createContext(false);

const CSS = `
:where(div.vs-swappable) { display: grid }
:where(span.vs-swappable) { display: inline-grid }
.vs-swappable > * { grid-area: 1 / 1 }`;

export interface SwappableProps extends HTMLAttributes<HTMLElement> {
  /** Flow with the text around it. */
  inline?: boolean;
  ref?: Ref<HTMLDivElement>;
}

/** Lays its children over each other. Those that mount later than it does make an entrance. */
export function Swappable({ inline, className, children, ...attributes }: SwappableProps): ReactNode {
  const [mounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  const Tag = inline ? 'span' : 'div';
  return (
    <Tag {...attributes} className={className ? `vs-swappable ${className}` : 'vs-swappable'}>
      <AnimateOnMount value={mounted}>{children}</AnimateOnMount>
      <style href="vs-swappable" precedence="vueshift">
        {CSS}
      </style>
    </Tag>
  );
}
