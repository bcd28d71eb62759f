import { extensionValue, listOf, valueIn } from '../elements.js';
import { Calculations } from './calculations.js';
import { choicesOf, containedSet, expand, type ValueSetResolver } from './choices.js';
import { enable } from './conditions.js';
import type { Definition, Item } from './definition.js';
import type { Expression } from './expression.js';
import type { Formulas } from './formulas.js';
import { Waiting, type Loader } from './loader.js';
import type { Problem } from './resources.js';
import { isGroup, markChanged, nodesIn, redraw, type FormNode } from './tree.js';

interface Settings {
  resolveValueSet: () => ValueSetResolver | undefined;
  /** Whether saved answers stand as they are, with nothing calculated anew. */
  frozen: () => boolean;
  /** Fetches what runs expressions. It is told which items can't work. */
  loadFormulas: (failing: ReadonlySet<Item>) => Promise<Formulas>;
}

/** What the rules say of a node, besides its answers. */
type Findings = Pick<FormNode, 'fault' | 'waiting' | 'wording' | 'broken' | 'barred'>;

const equal = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const mostPasses = 50;

/** Brings all that follows from a form's answers up to date: conditions, options and calculations. */
export class Rules {
  /** What is wrong as things stand. */
  problems: Problem[] = [];
  /** What went wrong once, as a value was filled in or replaced. */
  readonly pastProblems: Problem[] = [];
  readonly calculations = new Calculations();
  readonly #definition: Definition;
  readonly #loader: Loader;
  readonly #settings: Settings;
  readonly #failing = new Set<Item>();
  readonly #populated = new WeakSet<FormNode>();
  readonly #offered = new WeakMap<FormNode, unknown>();
  #findings = new Map<FormNode, Findings>();

  constructor(definition: Definition, loader: Loader, settings: Settings) {
    this.#definition = definition;
    this.#loader = loader;
    this.#settings = settings;
  }

  apply(root: FormNode): void {
    const progress = () => [root.item.changed, this.#failing.size];
    let nodes: FormNode[] = [];
    this.#failing.clear();
    for (let pass = 0, before: unknown; !equal(before, progress()); pass++) {
      const since = root.item.changed;
      before = progress();
      nodes = nodesIn(root);
      this.#pass(nodes);
      if (!this.#definition.computes || pass > 2 * mostPasses) break;
      if (pass === mostPasses)
        for (const { item } of nodes)
          if (item.calculated && item.changed > since) this.#formulas.circular.add(item);
    }
    for (const node of nodes) {
      const { fault, waiting, wording, broken = [], barred = [] } = this.#findings.get(node) ?? {};
      const old = [node.fault, node.waiting, node.wording, node.broken ?? [], node.barred ?? []];
      if (!this.#findings.has(node) && !old.flat().some(Boolean)) continue;
      if (!equal(old, [fault, waiting, wording, broken, barred])) redraw(node);
      Object.assign(node, { fault, waiting, wording, broken, barred });
    }
  }

  #pass(nodes: FormNode[]): void {
    this.problems = [];
    this.#findings = new Map();
    for (const node of nodes) this.#try(node, 'value', () => this.#offer(node));
    enable(
      nodes,
      this.#definition,
      (node) => {
        const { enabler } = node.item;
        return (
          !enabler ||
          (this.#try(node, 'condition', () => this.#formulas.run(enabler, node)[0] === true) ??
            true)
        );
      },
      ({ item }, message) => this.problems.push({ linkId: item.linkId, message }),
    );
    if (!this.#definition.computes) return;
    for (const node of nodes) {
      this.#populate(node);
      if (node.item.calculated) this.#calculate(node, node.item.calculated);
      if (node.enabled) this.#describe(node);
    }
  }

  #note(node: FormNode, findings: Findings): void {
    this.#findings.set(node, { ...this.#findings.get(node), ...findings });
  }

  /** It throws `Waiting` until they have come. */
  get #formulas(): Formulas {
    return this.#loader.get('formulas', () => this.#settings.loadFormulas(this.#failing));
  }

  /** Runs a rule. Only one that gives a node its `value` or its options makes the node fail with it. */
  #try<Result>(node: FormNode, gives: FormNode['waiting'], rule: () => Result): Result | undefined {
    try {
      return rule();
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof Waiting) {
        if (gives) this.#note(node, { waiting: gives });
        return undefined;
      }
      this.problems.push({ linkId: node.item.linkId, message });
      if (gives === 'value') {
        this.#note(node, { fault: message });
        this.#failing.add(node.item);
      }
      return undefined;
    }
  }

  #valueSet(url: string) {
    const contained = listOf(this.#definition.source.contained);
    const own = containedSet(url, contained);
    const resolve = this.#settings.resolveValueSet();
    const address = own?.url ?? url;
    const found =
      expand(own, contained) ??
      (resolve &&
        !address.startsWith('#') &&
        this.#loader.get(`set ${address}`, async () => expand(await resolve(address, {}))));
    if (!found) throw new Error(`The value set ${url} can't be had.`);
    if (!found.choices.length && !found.partial) throw new Error(`The value set ${url} is empty.`);
    return found;
  }

  #offer(node: FormNode): void {
    const { source, type, choices: expression } = node.item;
    if (type === 'unknown') {
      this.#note(node, { fault: type });
      this.#failing.add(node.item);
    }
    const result = expression ? this.#formulas.run(expression, node) : source;
    if (this.#offered.get(node) === result) return;
    const unitSet = extensionValue<string>(source, 'unitValueSet');
    if (unitSet)
      node.units = this.#try(node, undefined, () => this.#valueSet(unitSet).choices) ?? [];
    if (expression) node.choices = this.#formulas.choicesFrom(result as unknown[], node);
    else if (listOf(source.answerOption).length) node.choices = choicesOf(source);
    else if (source.answerValueSet) Object.assign(node, this.#valueSet(source.answerValueSet));
    else if (type === 'choice' && !node.item.calculated && !node.item.initial && !source.initial)
      throw new Error('The question has no options.');
    if (unitSet && !node.units?.length) return;
    this.#offered.set(node, result);
    if (node.choices ?? node.units) markChanged(node);
  }

  #populate(node: FormNode): void {
    const { initial, population, repeats, linkId } = node.item;
    const expression = isGroup(node.item) ? repeats && population : initial;
    if (!expression || node.touched || this.#populated.has(node)) return;
    const awaitsOptions = this.#findings.get(node)?.waiting === 'value';
    try {
      if (!this.#formulas.populate(expression, node, awaitsOptions)) return;
    } catch (error) {
      if (error instanceof Waiting) return;
      this.pastProblems.push({ linkId, message: (error as Error).message });
    }
    this.#populated.add(node);
  }

  #calculate(node: FormNode, expression: Expression): void {
    if (!this.calculations.applies(node, this.#settings.frozen())) return;
    const values = this.#try(node, 'value', () => this.#formulas.calculate(expression, node));
    const message =
      this.#findings.get(node)?.waiting === 'value'
        ? undefined
        : this.calculations.take(node, values);
    if (message) this.pastProblems.push({ linkId: node.item.linkId, message });
  }

  #describe(node: FormNode): void {
    const { wording, constraints, toggles } = node.item;
    const isFalse = (test: Expression) =>
      this.#try(node, undefined, () => this.#formulas.run(test, node)[0]) === false;
    if (wording)
      this.#note(node, {
        wording: this.#try(
          node,
          undefined,
          () => this.#formulas.run(wording, node).join('') || undefined,
        ),
      });
    if (constraints.length) {
      const breaks = ({ test }: (typeof constraints)[number]) =>
        node.instances.some((at) =>
          this.#try(node, undefined, () => this.#formulas.isFalse(test, at)),
        );
      this.#note(node, {
        broken: constraints.filter(breaks).map(({ human, warning }) => ({ human, warning })),
      });
    }
    if (toggles.length)
      this.#note(node, {
        barred: toggles
          .filter(({ test }) => isFalse(test))
          .flatMap(({ option }) => option.flatMap((one) => valueIn(one) ?? [])),
      });
  }
}
