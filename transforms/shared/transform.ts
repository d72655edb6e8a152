// A transform edits a shared tree. Called as a function, it is an ordinary jscodeshift transform.
import { emptySurvey, type Survey } from '../survey';
import { Unit } from './unit';

export interface TransformDefinition {
  name: string;
  /** One line, for `vueshift list`. */
  summary: string;
  /** Another name by which `--only` and `--skip` reach it, together with others. */
  group?: string;
  /** An ordinary module is parsed only if some transform finds this in its text. Components always are. */
  wants?: RegExp | ((source: string, survey: Survey, path: string) => boolean);
  run(unit: Unit): void;
}

type JscodeshiftTransform = (
  file: { path: string; source: string },
  api?: unknown,
  options?: { survey?: Survey },
) => string | undefined;

export type Transform = JscodeshiftTransform & TransformDefinition;

export function defineTransform({ name, ...definition }: TransformDefinition): Transform {
  const transform: JscodeshiftTransform = (file, _api, options) => {
    if (file.path.endsWith('.vue')) throw new Error(`${file.path}: run "vueshift --only sfc" on it first`);
    const unit = new Unit(file, options?.survey ?? emptySurvey());
    definition.run(unit);
    return unit.index.revision ? unit.print() : undefined;
  };
  return Object.assign(Object.defineProperty(transform, 'name', { value: name }), definition);
}
