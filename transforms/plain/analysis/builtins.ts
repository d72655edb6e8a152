// What the language's own functions do.
import { isMember, keyName } from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';

export const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set\w*)$/;

/** These change nothing, and give a primitive. */
export const SCALAR_METHOD =
  /^(includes|(last)?[iI]ndexOf|find(Last)?Index|some|every|forEach|join|has|hasOwnProperty|(starts|ends)With|trim\w*|pad(Start|End)|char(Code)?At|substr(ing)?|replace(All)?|repeat|localeCompare|test|to(Fixed|Precision|\w*String|(Locale)?(Upper|Lower)Case)|get(UTC)?(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds))$/;

/** These change nothing, and may give the parts of their object. */
export const READING_METHOD =
  /^(map|flatMap|flat|filter|find|findLast|slice|concat|at|with|reduce|toSorted|toReversed|toSpliced|keys|values|entries|split|match)$/;

/** These call a function that they are given, and then forget it. */
export const ITERATING_METHOD =
  /^(map|flatMap|filter|find(Last)?(Index)?|some|every|forEach|reduce|sort|toSorted|replace(All)?|from)$/;

/** Their results depend on their arguments alone. */
export const PURE_GLOBAL =
  /^(undefined|NaN|Infinity|String|Number(\.\w+)?|Boolean|Array(\.(from|isArray|of))?|Object\.(keys|values|entries|fromEntries|hasOwn|freeze)|JSON\.\w+|Math\.(?!random)\w+|Intl\.\w+|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?|Set|Map|RegExp|Error)$/;

/** Reading these has no effect, and may give something else the next time. */
export const CHANGING_GLOBAL =
  /^(Date(\.now)?|Math\.random|(local|session)Storage\.getItem|window\.(inner(Width|Height)|scroll[XY])|navigator\.(onLine|language)|document\.(hidden|visibilityState))$/;

/** Their names alone tell what they give. */
export const TEXT_METHOD =
  /^(trim\w*|pad(Start|End)|charAt|substr(ing)?|to(Fixed|Precision|(Locale\w*|ISO|Date)?String|(Locale)?(Upper|Lower)Case))$/;
export const DATE_METHOD = /^get(UTC)?(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds)$/;

/** `Math.round` or `parseInt`, where nothing in the file hides that name. */
export function globalName(node: Node): string | undefined {
  const root = isMember(node) ? node.object : node;
  if (root.type !== 'Identifier' || bindingOf(root)) return undefined;
  return root === node ? root.name : `${root.name}.${keyName(node)}`;
}

/** React renders right after these, whoever listens, as Vue does. */
export const DISCRETE_EVENT = /^(click|dblclick|contextmenu|key(down|up)|(mouse|pointer)(down|up))$/;
