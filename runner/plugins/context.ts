import type { TemplateChildNode } from '@vue/compiler-dom';
import type { Job } from '../../transforms/pipeline';
import { readBlocks } from '../../transforms/sfc/blocks';
import { ELEMENT, staticAttribute } from '../../transforms/sfc/template-nodes';
import { declaredBy } from '../../transforms/shared/declared';
import { STYLESHEET } from '../../transforms/style/languages';
import type { Survey } from '../../transforms/survey';
import type { TextFile } from '../../transforms/types';
import { isComponent } from '../project/packages';
import type { FileContext } from './plugin';

/** Props, events and slots go by their names in Vue. */
export function describeForPlugins(file: TextFile, job: Job, survey: Survey): Omit<FileContext, 'report'> {
  const isSfc = isComponent(file.path);
  const program = isSfc ? survey.module(file.path) : undefined;
  const declared = program && declaredBy(program, survey);
  return {
    file: file.path,
    source: file.source,
    inputType: isSfc ? 'sfc' : 'script',
    componentName: job.componentName,
    imports: survey.facts[file.path].imports,
    props: [...(declared?.props.keys() ?? [])],
    emits: declared?.emits ?? [],
    slots: isSfc ? [...new Set(readBlocks(file, survey.setup).template?.roots.flatMap(slotsIn))] : [],
    styles: job.extraFiles.filter(({ path }) => STYLESHEET.test(path)).map((sheet) => ({ ...sheet })),
  };
}

function slotsIn(node: TemplateChildNode): string[] {
  if (node.type !== ELEMENT) return [];
  const isNamedAtRunTime = node.props.some((prop) => /^(v-bind)?:name\b/.test(prop.loc.source));
  const own = node.tag === 'slot' && !isNamedAtRunTime ? [staticAttribute(node, 'name') ?? 'default'] : [];
  return [...own, ...node.children.flatMap(slotsIn)];
}
