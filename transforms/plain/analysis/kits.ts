// What is known of the components of Arco Design, CoreUI and Element Plus, from their sources. A tag alone does not
// say which kit a registered name belongs to, so each pattern holds for all that share its prefix.
import type * as t from '@babel/types';
import { tagOf } from '../../shared/jsx';
import { isVueWrapper } from './subject';

const CONTAINER =
  /^(A|C|El)(Row|Col|Card(Body|Header|Footer)?|Grid(Item)?|Layout(Content|Sider|Header|Footer)?|Container|Main|Aside|Header(Nav)?|Footer|Space|Spin|TabPane|Scrollbar|Drawer|Dialog|Modal(Body)?)$/;

/** It shows its children as they are, inside an element of its own. */
export const isContainer = (element: t.JSXElement): boolean => isVueWrapper(element) && CONTAINER.test(tagOf(element));

/** It calls this listener straight from the DOM's event, and then waits for nothing. */
export const relaysEvent = (element: t.JSXElement, listener: string): boolean =>
  listener === 'onClick' && isVueWrapper(element) && /^(A|C|El)(Button|Link)$/.test(tagOf(element));
