import { declaredBy } from '../shared/declared';
import type { Unit } from '../shared/unit';

/** The props that Vue made true when a template gave them no value. React's side no longer knows. */
export function booleanPropsOf({ survey, origin }: Unit): string[] {
  const program = survey.module(origin.file.path);
  const props = program ? [...declaredBy(program, survey).props] : [];
  return props.flatMap(([name, prop]) => (prop.castsEmpty ? [name] : []));
}
