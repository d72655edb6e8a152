// Writes an element's attributes and directives in the form that shared/directives.ts describes.
import {
  isFnExpressionBrowser,
  isFnExpressionNode,
  isMemberExpressionBrowser,
  isMemberExpressionNode,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  type SimpleExpressionNode,
} from '@vue/compiler-dom';
import { camelize, hyphenate, isBooleanAttr } from '@vue/shared';
import { Refusal } from '../diagnostics';
import { isName, typeArgumentsOf } from '../shared/ast/match';
import { some } from '../shared/ast/nodes';
import { declaredInFile, eventsOfType, macrosIn, modelNameOf, type DeclaredNames } from '../shared/declared';
import { directiveAttributeName, EXACT_MODEL, isSpellable } from '../shared/directives';
import { jsxAttributeValue } from '../shared/print/jsx';
import { quoted } from '../shared/print/style';
import { isPlainAttribute } from '../template/dom-attributes';
import type { Tag } from './tags';
import { fixedArgument, isComponentTag } from './template-nodes';
import type { TemplateWriter } from './write-template';

const NEEDS_VALUE = /^(if|else-if|for|show|model|html|text|memo)$/;

const declaredIn = ({ path }: Tag, { survey }: TemplateWriter): DeclaredNames | undefined =>
  path ? declaredInFile(path, survey) : undefined;

/** `aria-label` keeps its dash on a component, unless that declares it as a prop. */
export function declaredSpelling(name: string | undefined, tag: Tag, writer: TemplateWriter): string | undefined {
  return name && /^(aria|data)-/.test(name) && declaredIn(tag, writer)?.props.has(camelize(name))
    ? camelize(name)
    : name;
}

/** `.attr` keeps the dashes of a name that the child does not declare, as that lands on an element. */
export function spellingHints(name: string | undefined, tag: Tag, writer: TemplateWriter): string[] {
  const declared = name?.includes('-') && !/^(aria|data|on)-/.test(name) ? declaredIn(tag, writer) : undefined;
  return declared?.complete && !declared.props.has(camelize(name!)) && !name!.endsWith('-modifiers') ? ['attr'] : [];
}

/** `exact` says that the child emits no union, of which the parent's variable might take only a part. */
export function modelHints(directive: DirectiveNode, { path }: Tag, { survey }: TemplateWriter): string[] {
  const program = path ? survey.module(path) : undefined;
  const name = camelize(fixedArgument(directive) ?? 'modelValue');
  const payloads = macrosIn(program?.body ?? []).flatMap((call) => {
    const [type] = typeArgumentsOf(call);
    if (isName(call.callee, 'defineModel')) return camelize(modelNameOf(call)) === name ? [type ?? call] : [];
    const events = type && isName(call.callee, 'defineEmits') ? eventsOfType(type, survey) : [];
    return events.filter((event) => camelize(event.name) === `update:${name}`).map(({ node }) => node);
  });
  const isWide = payloads.some((node) =>
    some(node, ({ type }) => /^(TSUnionType|TSUnknownKeyword|TSOptionalType|ArrayExpression)$/.test(type)),
  );
  return program && !isWide ? [EXACT_MODEL] : [];
}

/** Vue turns `flag`, `flag=""` and `flag="flag"` into `true` only for a Boolean prop. */
function meansTrue({ name, value }: AttributeNode, tag: Tag, writer: TemplateWriter): boolean {
  if (value?.content && value.content !== hyphenate(name)) return false;
  if (/^(class|style|key|ref|data-.*)$/.test(name)) return false;
  const declared = declaredIn(tag, writer);
  const prop = declared?.props.get(camelize(name));
  if (prop) return prop.castsEmpty;
  if (/^(title|alt|href|download|crossorigin|placeholder)$/.test(name)) return false;
  return declared?.complete ? false : !value || (isBooleanAttr(name) && !value.content);
}

export function writeAttribute(writer: TemplateWriter, attribute: AttributeNode, element: ElementNode, tag: Tag): void {
  const { loc } = attribute;
  const name = declaredSpelling(attribute.name, tag, writer)!;
  const { quote } = writer.style;
  const value = attribute.value?.content ?? '';
  const isTrue = isComponentTag(element) && meansTrue(attribute, tag, writer);
  const isPlain =
    isComponentTag(element) || element.tag === 'slot'
      ? /^[a-z]+$/.test(name) && !/^(class|style|for)$/.test(name)
      : isPlainAttribute(name, value);
  const written = isTrue ? '={true}' : `=${jsxAttributeValue(value, quote)}`;
  if (isPlain) writer.write(isTrue ? name : name + written, loc);
  else if (isSpellable(name))
    writer.write(directiveAttributeName('bind', name, spellingHints(name, tag, writer)) + written, loc);
  else writer.write(`v-bind:$={[${quoted(name, quote)}, ${isTrue || quoted(value, quote)}]}`, loc);
}

/** Vue parses a handler, and sees through casts and parentheses. Only those make the parse worth its time. */
function isHandlerValue(handler: SimpleExpressionNode): boolean {
  if (isMemberExpressionBrowser(handler) || isFnExpressionBrowser(handler)) return true;
  if (!/^\s*[(<]|[\w\])]!(?!=)|\s(as|satisfies)\s/.test(handler.content)) return false;
  return [isMemberExpressionNode, isFnExpressionNode].some((test) => test(handler, {} as never));
}

function writeHandler(writer: TemplateWriter, handler: SimpleExpressionNode): void {
  const isValue = isHandlerValue(handler);
  if (!isValue) writer.write(/\$event\b/.test(handler.content) ? '($event) => {' : '() => {');
  writer.writeCode(handler, { isStatements: !isValue });
  if (!isValue) writer.write('}');
}

function writeParameters(writer: TemplateWriter, parameters: (ExpressionNode | undefined)[]): void {
  writer.write('(');
  parameters.slice(0, parameters.findLastIndex(Boolean) + 1).forEach((parameter, index) => {
    if (index) writer.write(', ');
    if (parameter) writer.writeCode(parameter as SimpleExpressionNode);
    else writer.write('_'.repeat(index + 1));
  });
  writer.write(') => {}');
}

export function writeDirective(
  writer: TemplateWriter,
  directive: DirectiveNode,
  renamedArgument?: string,
  extraModifiers: string[] = [],
): void {
  const { name, loc, forParseResult: loop } = directive;
  const code = directive.exp as SimpleExpressionNode | undefined;
  const expression = code?.content.trim() ? code : undefined;
  if ((NEEDS_VALUE.test(name) && !expression) || (name === 'for' && !loop)) {
    throw new Refusal('syntax-error', `v-${name} has no valid expression.`, writer.offsetOf(loc));
  }
  if (loop) {
    writer.write('v-for={', loc);
    writer.writeCode(loop.source as SimpleExpressionNode);
    writer.write('} v-for-item={');
    writeParameters(writer, [loop.value, loop.key, loop.index]);
    return writer.write('}');
  }

  const fixed = renamedArgument ?? fixedArgument(directive);
  const isHeld = fixed === undefined ? directive.arg !== undefined : !isSpellable(fixed);
  const modifiers = [...directive.modifiers.map(({ content }) => content), ...extraModifiers];
  writer.write(directiveAttributeName(name, isHeld ? '$' : fixed, modifiers), loc);
  const isShorthand = name === 'bind' && !expression && fixed !== undefined;
  if (!isHeld && !expression && !isShorthand) return;

  writer.write(isHeld ? '={[' : '={');
  if (isHeld && fixed !== undefined) writer.write(quoted(fixed, writer.style.quote));
  else if (isHeld) writer.writeCode(directive.arg as SimpleExpressionNode);
  if (isHeld && (expression || isShorthand)) writer.write(', ');
  if (isShorthand) writer.write(/^(class|for|default)$/.test(fixed) ? `$props.${fixed}` : camelize(fixed));
  else if (expression && name === 'slot') writeParameters(writer, [expression]);
  else if (expression && name === 'on' && directive.arg) writeHandler(writer, expression);
  else if (expression) writer.writeCode(expression);
  writer.write(isHeld ? ']}' : '}');
}
