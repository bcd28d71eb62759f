import { extensionsOf, extensionValue, type Coding } from '../elements.js';
import { weightOn } from './choices.js';
import { lineOf, type Definition, type Item } from './definition.js';
import type { Expression } from './expression.js';
import type { Engine } from './fhirpath.js';
import { Waiting, type Loader } from './loader.js';
import type { QuestionnaireResponse, ResponseItem } from './resources.js';
import { writeItems } from './response.js';
import { isGroup, type Instance } from './tree.js';
import { same } from './values.js';

/** An expression needs a launch context that the page didn't give. */
export class MissingContext extends Error {}

interface Memo {
  inputs: unknown[];
  result: unknown[];
  error?: Error;
}

export interface Sources {
  context: () => Record<string, unknown>;
  /** The response without its items. */
  head: () => QuestionnaireResponse;
  query: (url: string) => unknown;
  /** The items that can't work. What reads one of them would be wrong, and so fails too. */
  failing: ReadonlySet<Item>;
}

/** Evaluates a form's expressions, each again only when something that it reads has changed. */
export class Evaluator {
  /** The values of an `itemPopulationContext` that a repeat was made for. */
  readonly bound = new WeakMap<Instance, unknown[]>();
  readonly #definition: Definition;
  readonly #root: Instance;
  readonly #loader: Loader;
  readonly #sources: Sources;
  readonly #memos = new WeakMap<Instance, Map<Expression, Memo>>();
  readonly #running = new Set<Expression>();
  readonly #origins = new WeakMap<object, Instance>();
  #snapshot?: { at: number; response: QuestionnaireResponse; items: Map<Instance, ResponseItem> };

  constructor(definition: Definition, root: Instance, loader: Loader, sources: Sources) {
    this.#definition = definition;
    this.#root = root;
    this.#loader = loader;
    this.#sources = sources;
  }

  get engine(): Engine {
    return this.#loader.get('fhirpath', async () =>
      (await import('./fhirpath.js')).createEngine((answer) => this.#weigh(answer)),
    );
  }

  /** The result at a place. It throws `Waiting` until it can be had, and an error if it can't. */
  evaluate(expression: Expression, at: Instance, asker = at.node.item): unknown[] {
    const { language, reads, readsAll, variables } = expression;
    if (!/fhirpath|x-fhir-query/.test(language)) throw new Error(`${language} is not supported.`);
    if (this.#running.has(expression))
      throw new Error(`The variable ${expression.name} is circular.`);
    this.#running.add(expression);
    try {
      const { root, byLinkId } = this.#definition;
      const read = readsAll ? [root] : reads.flatMap((linkId) => byLinkId.get(linkId) ?? []);
      this.#checkSources(expression, read, asker);
      const values = variables.map((name) => this.#lookUp(name, at, asker));
      const inputs = [...values, ...read.map(({ changed }) => changed), this.#loader.replies];
      const memos = this.#memos.get(at) ?? new Map<Expression, Memo>();
      const old = memos.get(expression);
      if (old?.inputs.every((input, index) => input === inputs[index])) {
        if (old.error) throw old.error;
        return old.result;
      }
      const known = variables.flatMap((name, index) =>
        values[index] ? [[name, values[index]]] : [],
      );
      const memo: Memo = { inputs, result: old?.result ?? [] };
      this.#memos.set(at, memos.set(expression, memo));
      try {
        const result = this.#run(expression, at, Object.fromEntries(known) as object);
        // An equal result keeps its identity, so that what reads it stays as it is.
        if (JSON.stringify(memo.result) !== JSON.stringify(result)) memo.result = result;
        return memo.result;
      } catch (error) {
        throw (memo.error = error as Error);
      }
    } finally {
      this.#running.delete(expression);
    }
  }

  #checkSources({ reads }: Expression, read: Item[], asker: Item): void {
    if (asker.calculated && this.#running.has(asker.calculated)) {
      const absent = reads.find((linkId) => !this.#definition.byLinkId.has(linkId));
      if (absent) throw new Error(`It reads "${absent}", which is not in the form.`);
      for (const item of this.#sources.failing)
        if (item !== asker && lineOf(item).some((one) => read.includes(one)))
          throw new Error(`It depends on "${item.linkId}", which can't work.`);
    }
  }

  #lookUp(name: string, from: Instance, asker: Item): unknown {
    let circle: Expression | undefined;
    for (let at: Instance | undefined = from; at; at = at.node.parent) {
      const { population, variables } = at.node.item;
      for (const variable of [...variables, population].reverse()) {
        if (variable?.name !== name) continue;
        // A variable may be made from an outer one of the same name.
        if (this.#running.has(variable)) circle = variable;
        else
          return (
            (variable === population && this.bound.get(at)) || this.evaluate(variable, at, asker)
          );
      }
    }
    if (circle) throw new Error(`The variable ${name} is circular.`);
    const { source } = this.#definition;
    const given = {
      questionnaire: source,
      qitem: from.node.item.source,
      ...this.#sources.context(),
    }[name];
    const declared = extensionsOf(source, 'launchContext').some((one) => {
      const id = extensionValue<Coding | string>(one, 'name');
      return (typeof id === 'object' ? id.code : id) === name;
    });
    if (!given && (declared || /^(patient|encounter|user|location|study)$/.test(name)))
      throw new MissingContext(`It needs "${name}" in the context.`);
    return given;
  }

  #run({ language, text }: Expression, at: Instance, variables: object): unknown[] {
    const { engine } = this;
    const { response, items } = this.#current();
    const focus = at === this.#root ? response : (items.get(at) ?? { linkId: at.node.item.linkId });
    const run = (code: string) =>
      engine(code, focus, {
        resource: response,
        rootResource: response,
        sct: 'http://snomed.info/sct',
        loinc: 'http://loinc.org',
        ...variables,
      });
    if (language.endsWith('fhirpath')) return run(text);
    const parts = text.split(/{{(.*?)}}/).map((part, index) =>
      index % 2
        ? run(part)
            .map((one) => encodeURIComponent(String(one)))
            .join()
        : part,
    );
    // `patient=` with no id would ask for everybody's records.
    if (parts.some((part, index) => index % 2 && !part)) return [];
    const url = parts.join('');
    return [this.#loader.get(`query ${url}`, () => this.#sources.query(url))];
  }

  #current() {
    const at = this.#definition.root.changed;
    if (this.#snapshot?.at !== at) {
      const items = new Map<Instance, ResponseItem>();
      const item = writeItems(this.#root, (written, from) => {
        if (!('linkId' in written)) {
          this.#origins.set(written, from);
          if (typeof from.value?.data === 'object')
            this.#origins.set(from.value.data as object, from);
        } else
          for (const one of isGroup(from.node.item) ? [from] : from.node.instances)
            items.set(one, written);
      });
      this.#snapshot = { at, items, response: { ...this.#sources.head(), item } };
    }
    return this.#snapshot;
  }

  #weigh(answer: unknown): number | undefined {
    const instance = this.#origins.get(answer as object);
    if (!instance) return weightOn(answer as Coding);
    const { node, value, extra } = instance;
    if (node.waiting && !node.item.calculated) throw new Waiting();
    const choice = node.choices?.find((one) => same(one.value, value));
    const weight = choice?.weight ?? weightOn(value?.data as Coding) ?? weightOn(extra);
    if (weight === undefined && !choice && node.choices?.some((one) => one.weight !== undefined))
      throw new Error(
        `The answer to "${node.item.linkId}" is not among its options, and has no weight.`,
      );
    return weight;
  }
}
