import vm from 'node:vm';
import { codeOf } from '../errors';
import { Lost } from './protocol';

let guard: { script: vm.Script; context: vm.Context } | undefined;

/** Lets V8 interrupt a loop in this thread. Returns whether the work came to its own end. */
export function finishesWithin(seconds: number, work: () => void): boolean {
  guard ??= { script: new vm.Script('work()'), context: vm.createContext() };
  guard.context.work = work;
  try {
    guard.script.runInContext(guard.context, { timeout: Math.ceil(seconds * 1000) });
    return true;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

/** Gives up on a promise that does not settle. */
export async function settledWithin<T>(seconds: number, promise: Promise<T>): Promise<T | Lost> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<Lost>(
    (resolve) => (timer = setTimeout(() => resolve(Lost.after(seconds)), seconds * 1000)),
  );
  return Promise.race([promise, expiry]).finally(() => clearTimeout(timer));
}
