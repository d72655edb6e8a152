import type { HookName } from '../../core/instance';

/** The member of a Vue instance that lists each kind of hook. */
export const HOOK_KEYS: Record<HookName, string> = {
  beforeMount: 'bm',
  mounted: 'm',
  beforeUpdate: 'bu',
  updated: 'u',
  beforeUnmount: 'bum',
  unmounted: 'um',
  activated: 'a',
  deactivated: 'da',
  errorCaptured: 'ec',
};
