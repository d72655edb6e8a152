// Content that the user may edit. React warns of it, and loses track of text that it did not set as one string.
import type * as t from '@babel/types';
import { addAttributes, attribute, contentOf, findAttribute } from '../shared/jsx';
import { joinTextRuns } from '../shared/text-runs';
import type { Unit } from '../shared/unit';

const SUPPRESS = 'suppressContentEditableWarning';

export function allowEditing(element: t.JSXElement): void {
  const isEditable = findAttribute(element, 'contentEditable') && contentOf(element.children).length;
  if (isEditable && !findAttribute(element, SUPPRESS)) addAttributes(element, attribute(SUPPRESS));
}

export function joinEditableText(unit: Unit, element: t.JSXElement): void {
  if (contentOf(element.children).length < 2) return;
  joinTextRuns(element, { accepts: (_, isDisplayed) => isDisplayed, minValues: 1, tag: () => unit.runtime('text') });
}
