import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { mistake } from '../../types/mistakes.ts';
import { outsideTrials } from '../types/subtyping.ts';

/** Like `lazy`, for a check whose refusal is kept too, and which may come to need its own result. */
export function once<T>(name: string, at: CodeRange, compute: () => T): () => T {
  let state: { value: T } | Refusal | 'running' | undefined;
  return () => {
    if (state === 'running') throw mistake(`The type of ${name} depends on itself: spell it out`, at);
    if (state instanceof Refusal) throw state;
    if (state) return state.value;
    state = 'running';
    try {
      state = { value: outsideTrials(compute) };
      return state.value;
    } catch (error) {
      state = error instanceof Refusal ? error : undefined;
      if (state) state.at ??= at;
      throw error;
    }
  };
}
