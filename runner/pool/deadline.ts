import vm from 'node:vm';
import { codeOf } from '../errors';
import { Lost } from './protocol';

const call = new vm.Script('work()');
const context = vm.createContext({ work: undefined });

/** Stops work in this thread: V8 interrupts a loop, and a timer gives up on a promise. */
export async function withDeadline<T>(seconds: number, work: () => T | Promise<T>): Promise<T | Lost> {
  const timeout = Math.ceil(seconds * 1000);
  let timer: NodeJS.Timeout | undefined;
  try {
    context.work = work;
    const outcome: T | Promise<T> = call.runInContext(context, { timeout });
    const expiry = new Promise<Lost>((resolve) => (timer = setTimeout(() => resolve(Lost.after(seconds)), timeout)));
    return await Promise.race([outcome, expiry]);
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return Lost.after(seconds);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
