// Vue's less common types, as loose as they must be to fit React's elements and components.
import type { Ref, ShallowRef } from '@vue/reactivity';
import type { ReactNode } from 'react';
import type { AnyFunction, Data, Loose } from '../core/types';
import type { Component } from './define-component';
import type { ComponentRef } from './public-instance';

export type ComponentInstance<Source> = ComponentRef<Source>;
export type ConcreteComponent<Props = Loose> = Component<Props>;
export type TemplateRef<Target = unknown> = Readonly<ShallowRef<Target | null>>;
export type ObjectEmitsOptions = Record<string, AnyFunction | null>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- code written for Vue passes it
export type SlotsType<_Scopes = Data> = unknown;

export type VNodeRef = string | Ref | ((target: Loose, refs: Data) => void);
export type VNodeProps = { key?: PropertyKey; ref?: VNodeRef };
export type VNodeTypes = string | Component;
export type VNodeArrayChildren = ReactNode[];
export type VNodeNormalizedChildren = Loose;
export type AllowedComponentProps = { class?: unknown; style?: unknown };
export type RendererNode = Data;
export type RendererElement = Data;
