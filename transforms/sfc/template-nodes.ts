// Questions about the nodes of Vue's template tree.
import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  NodeTypes,
  SimpleExpressionNode,
  TemplateChildNode,
} from '@vue/compiler-dom';

export const ELEMENT = 1 as NodeTypes.ELEMENT;
export const TEXT = 2 as NodeTypes.TEXT;
export const COMMENT = 3 as NodeTypes.COMMENT;
export const INTERPOLATION = 5 as NodeTypes.INTERPOLATION;
const COMPONENT_TAG = 1;

export const isComponentTag = ({ tagType }: ElementNode): boolean => (tagType as number) === COMPONENT_TAG;

export const directiveOf = ({ props }: ElementNode, name: string): DirectiveNode | undefined =>
  props.find((prop): prop is DirectiveNode => 'exp' in prop && prop.name === name);

export const staticAttribute = ({ props }: ElementNode, name: string): string | undefined =>
  props.find((prop): prop is AttributeNode => !('exp' in prop) && prop.name === name)?.value?.content;

export function fixedArgument({ arg }: DirectiveNode): string | undefined {
  const argument = arg as SimpleExpressionNode | undefined;
  return argument?.isStatic ? argument.content : undefined;
}

/** The branches of one condition count as one root. */
export const hasSingleRoot = (roots: TemplateChildNode[]): boolean =>
  roots.filter((node) => node.type === ELEMENT && !directiveOf(node, 'else') && !directiveOf(node, 'else-if'))
    .length === 1;
