import type { openFile } from '../../transforms/pipeline';
import type { TextFile } from '../../transforms/types';
import type { FileFacts } from '../pool/protocol';
import { isComponent } from '../project/packages';
import type { FileContext } from './plugin';

export function describeForPlugins(
  file: TextFile,
  facts: FileFacts,
  _job: ReturnType<typeof openFile>,
): Omit<FileContext, 'report'> {
  return {
    file: file.path,
    source: file.source,
    inputType: isComponent(file.path) ? 'sfc' : 'script',
    imports: facts.imports,
    props: [],
    emits: [],
    slots: [],
    styles: [],
  };
}
