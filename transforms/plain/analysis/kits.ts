// What is known of the components of Arco Design, CoreUI, Element Plus, Vuetify and Inertia. A tag alone
// does not say which kit a registered name belongs to, so each pattern holds for all that share its prefix.
import type * as t from '@babel/types';
import { isFunction } from '../../shared/ast/match';
import { some, type Node } from '../../shared/ast/nodes';
import { bindingOf } from '../../shared/ast/scope';
import { importOf, type ImportedName } from '../../shared/imports';
import { attributeName, elementOf, tagOf } from '../../shared/jsx';
import { Kind } from '../../shared/shapes/shape';
import { initOf, isListenerName, isVueWrapper } from './subject';

const CONTAINER =
  /^(A|C|El)(Row|Col|Card(Body|Header|Footer)?|Grid(Item)?|Layout(Content|Sider|Header|Footer)?|Container|Main|Aside|Header(Nav)?|Footer|Space|Spin|TabPane|Scrollbar|Drawer|Dialog|Modal(Body)?)$/;

const VUETIFY_CONTAINER =
  /^V(App(Bar)?|Main|Container|Row|Col|Sheet|Card(Item|Title|Subtitle|Text|Actions)?|NavigationDrawer|Toolbar|Footer|List(Item)?|Form|Dialog|Menu|WindowItem|LocaleProvider)$/;

/** The package that a wrapped component is imported from. */
function packageOf({ openingElement: { name } }: t.JSXElement): string {
  const [component] = (initOf(bindingOf(name as t.JSXIdentifier)) as t.CallExpression).arguments;
  return importOf(component)?.from ?? '';
}

/** It shows its children as they are, inside an element of its own. */
export function isContainer(element: t.JSXElement): boolean {
  if (!isVueWrapper(element)) return false;
  const [tag, from] = [tagOf(element), packageOf(element)];
  if (from === '@inertiajs/vue3') return tag === 'Form';
  return (from.startsWith('vuetify') ? VUETIFY_CONTAINER : CONTAINER).test(tag);
}

/** It calls this listener straight from the DOM's event, and then waits for nothing. */
export const relaysEvent = (element: t.JSXElement, listener: string): boolean =>
  listener === 'onClick' && isVueWrapper(element) && /^(A|C|El)(Button|Link)$/.test(tagOf(element));

/** These packages export their icons as plain data. */
export function kindsOfIcon({ from, name }: ImportedName): number | undefined {
  if (name === '*' || name === 'default') return undefined;
  if (from === '@coreui/icons') return name.endsWith('Set') ? Kind.object : Kind.array;
  return from === '@mdi/js' ? Kind.string : undefined;
}

/** The attribute is a list that the component only shows, and whose rows it gives to nobody who could edit them. */
export function isShownByKit(value: Node): boolean {
  const written = value.parent!.type === 'JSXExpressionContainer' ? value.parent!.parent! : undefined;
  const element = written?.type === 'JSXAttribute' ? elementOf(written) : undefined;
  if (!element || !isVueWrapper(element)) return false;
  const isVuetify = packageOf(element).startsWith('vuetify');
  const lists = isVuetify
    ? /^(items|headers)$/
    : /^(A|C|El)(Select|Breadcrumb|Descriptions)$/.test(tagOf(element)) && /^(options|routes|data)$/;
  const takesRows = (node: Node): boolean =>
    node.type === 'JSXSpreadAttribute' ||
    isListenerName(attributeName(node)) ||
    (isFunction(node) && node.params.length > 0);
  return Boolean(lists && lists.test(attributeName(written!))) && !some(element, takesRows);
}
