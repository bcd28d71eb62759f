import type { ReactiveController } from 'lit';
import { ChildrenController } from '../../controllers/children.js';
import { isField, type Field } from '../../core/form-fields.js';
import { sameItems } from '../../core/same-items.js';
import { DraftFile, type Draft } from './draft.js';
import type { HelixWizard } from './hx-wizard.js';
import { forget, keyed, restore, save, type Saved } from './saved-fields.js';

interface Options {
  fields: () => Field[];
  /** Fields have been given their stored values. */
  onRestore: () => void;
  /** The fields have been emptied for another key. */
  onLeave: () => void;
  /** The store has answered. */
  onOpen: (draft: Draft | undefined) => void;
}

/** Keeps a wizard's fields in its draft, and gives each its value back whenever it appears. */
export class DraftController implements ReactiveController {
  problem: 'unreadable' | 'unsaved' | undefined;
  readonly #host: HelixWizard;
  readonly #options: Options;
  #source: unknown[] = [];
  #file: DraftFile | undefined;
  /** What is stored for fields that have yet to appear. It is saved again with the rest. */
  #waiting = new Map<string, Saved>();
  readonly #late: ChildrenController<Field>;
  #edited = new WeakSet<EventTarget>();
  /** The key that the answers in the fields belong to. */
  #owner = '';

  constructor(host: HelixWizard, options: Options) {
    this.#host = host;
    this.#options = options;
    this.#late = new ChildrenController(host, isField);
    host.addController(this);
    host.addEventListener(
      'input',
      (event) => event.composedPath().forEach((node) => this.#edited.add(node)),
      true,
    );
  }

  hostUpdated(): void {
    const { persist, store } = this.#host;
    if (!sameItems(this.#source, [persist, store])) void this.#open();
    this.#restore();
  }

  /**
   * Another key is another person's form. The answers go at once, so that none is saved under the
   * new key, and values that the page sets next stay. The old key keeps its draft.
   */
  keyChanged(): void {
    const { persist } = this.#host;
    if (!persist || !this.#owner || persist === this.#owner) return;
    this.#owner = persist;
    this.#source = [];
    this.#file = undefined;
    this.#waiting.clear();
    this.#edited = new WeakSet();
    this.#options.fields().forEach(forget);
    this.#options.onLeave();
  }

  save(rest: Omit<Draft, 'version' | 'fields'>): void {
    if (!this.#file) return;
    const fields = [...keyed(this.#options.fields())].map(
      ([key, field]) => [key, save(field)] as const,
    );
    this.#file.write({
      version: 1,
      ...rest,
      fields: Object.fromEntries([...fields, ...this.#waiting]),
    });
  }

  clear(): void {
    this.#waiting.clear();
    this.#file?.clear();
  }

  async #open(): Promise<void> {
    const { persist, store } = this.#host;
    const source = (this.#source = [persist, store]);
    if (persist) this.#owner = persist;
    // Nothing is saved until the store has answered, or it would overwrite the draft.
    this.#file = undefined;
    const file = persist
      ? new DraftFile(persist, store, (problem) => {
          this.problem = problem;
          this.#host.requestUpdate();
        })
      : undefined;
    const draft = await file?.read();
    if (source !== this.#source) return;
    this.#waiting = new Map(Object.entries(draft?.fields ?? {}));
    this.#restore();
    this.#options.onOpen(draft);
    this.#file = file;
  }

  /** What the user has entered while a slow store was answering stands. */
  #restore(): void {
    if (!this.#waiting.size) return;
    this.#late.watch();
    const arrived = [...keyed(this.#options.fields())].filter(([key]) => this.#waiting.has(key));
    for (const [key, field] of arrived) {
      if (!this.#edited.has(field)) restore(field, this.#waiting.get(key) ?? {});
      this.#waiting.delete(key);
    }
    if (arrived.length) this.#options.onRestore();
  }
}
