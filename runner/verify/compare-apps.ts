import type { App } from './apps/serve';
import type { SealedBrowser } from './browser/launch';
import { Network } from './browser/Network';
import type { VerifyConfig } from './config';
import { Explorer, type Coverage } from './Explorer';
import type { Difference } from './Judge';

export interface Verdict extends Coverage {
  differences: Difference[];
  /** How many values were left out because the Vue app does not repeat them itself. */
  noise: number;
  unrepeatable: number;
  blockedOrigins: string[];
}

export async function compareApps(
  { vue, react, sealed }: { vue: App; react: App; sealed: SealedBrowser },
  config: VerifyConfig,
  onProgress: (message: string) => void = () => {},
): Promise<Verdict> {
  const { seed, viewport, ignore, setup: steps = [] } = config;
  const network = new Network(config);
  const setup = steps.length && !('goto' in steps[0]) ? [{ goto: '/' }, ...steps] : steps;
  const explorer = new Explorer(
    { vue, react, setup, stage: { sealed, network, seed, viewport, ignore } },
    config,
    onProgress,
  );
  const coverage = await explorer.run();
  const { differences, noiseCount, unrepeatable } = explorer.judge;
  return { ...coverage, differences, noise: noiseCount, unrepeatable, blockedOrigins: [...network.blocked].sort() };
}
