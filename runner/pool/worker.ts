import { parentPort, workerData } from 'node:worker_threads';
import { createSurvey } from '../../transforms/survey';
import { loadConfig } from '../config/load';
import { createConverter, type Place } from '../convert/converter';
import { Snapshot } from '../project/files';
import type { Recipe, Reply, Request, Scene } from './protocol';

export async function serve(recipe: Recipe = workerData): Promise<void> {
  const plugins = recipe.pluginFile ? (await loadConfig(recipe.pluginFile)).plugins! : [];
  const converter = await createConverter(recipe, plugins);
  let current: (Place & { snapshot: Snapshot }) | undefined;
  const reply = (message: Reply) => parentPort!.postMessage(message);

  async function handle(request: Request): Promise<void> {
    if ('task' in request) return reply({ answer: await converter.perform(request.task, current) });
    const { folder, paths, ...rest }: Scene = JSON.parse(request.scene);
    // The files of earlier packages need not stay in memory.
    const snapshot = current?.folder === folder ? current.snapshot : new Snapshot(recipe.root);
    current = { folder, snapshot, survey: createSurvey({ ...rest, files: snapshot.view(folder, paths) }) };
  }

  // One at a time and in order: that is how the pool knows which file a dead worker held.
  let queue = Promise.resolve();
  parentPort!.on('message', (request: Request) => (queue = queue.then(() => handle(request))));
  reply({ ready: true });
}

void serve();
