import { wrap, type Remote } from 'comlink';
import type { DocumentApi } from './document.worker.ts';
import { watchLifeline } from './lifeline.ts';

export type RemoteDocument = Remote<DocumentApi>;

/** The page's end of the document worker. */
export class DocumentWorker {
  readonly #worker = new Worker(new URL('./document.worker.ts', import.meta.url), { type: 'module', name: 'document' });
  readonly api = wrap<DocumentApi>(this.#worker);
  #isTerminated = false;

  /** @param onDeath Called if the worker ends without `terminate`. Calls that are under way then never settle. */
  constructor(onDeath: () => void) {
    const die = (): void => {
      if (this.#isTerminated) return;
      this.terminate();
      onDeath();
    };
    this.#worker.onerror = die;
    void this.api.holdLifeline().then((lifeline) => watchLifeline(lifeline, die));
  }

  get isAlive(): boolean {
    return !this.#isTerminated;
  }

  terminate(): void {
    this.#isTerminated = true;
    this.#worker.terminate();
  }
}
