import type { Value } from '../elements.js';
import type { Choice } from './choices.js';
import { circularItems } from './circles.js';
import type { Definition, Item } from './definition.js';
import { Evaluator, MissingContext, type Sources } from './evaluator.js';
import type { Expression } from './expression.js';
import type { Loader } from './loader.js';
import { answersFrom, unbundle } from './results.js';
import {
  createInstance,
  isGroup,
  markChanged,
  nodesIn,
  setValues,
  type FormNode,
  type Instance,
} from './tree.js';
import { same } from './values.js';

/** Makes options, initial values and scores of a form's expressions. Each throws as the evaluator does. */
export class Formulas {
  /** The calculated items that read their own value. */
  readonly circular: Set<Item>;
  readonly #evaluator: Evaluator;

  constructor(definition: Definition, root: Instance, loader: Loader, sources: Sources) {
    this.circular = circularItems(definition);
    this.#evaluator = new Evaluator(definition, root, loader, sources);
  }

  /** The result for a node. An equal one keeps its identity. */
  run(expression: Expression, node: FormNode): unknown[] {
    const at = (node.instances[0] ?? node.parent) as Instance;
    return this.#evaluator.evaluate(expression, at, node.item);
  }

  isFalse(test: Expression, at: Instance): boolean {
    return this.#evaluator.evaluate(test, at)[0] === false;
  }

  choicesFrom(results: unknown[], node: FormNode): Choice[] {
    return answersFrom(results, node).map((value) => ({ value, source: {} }));
  }

  calculate(expression: Expression, node: FormNode): Value[] {
    if (this.circular.has(node.item)) throw new Error('Its calculation is circular.');
    const answers = answersFrom(this.run(expression, node), node);
    if (answers.length > 1 && !node.item.repeats)
      throw new Error('Its calculation gives several answers.');
    return answers;
  }

  /** Gives a question its first answers, or a group its repeats. Returns false if it is too soon. */
  populate(expression: Expression, node: FormNode, awaitsOptions: boolean): boolean {
    try {
      const results = this.run(expression, node);
      if (isGroup(node.item)) this.#repeatFor(unbundle(results), node);
      // A code can only be matched once the options have come.
      else if (awaitsOptions) return false;
      else this.#answerWith(answersFrom(results, node), node);
      return true;
    } catch (error) {
      // A context may yet be given.
      if (error instanceof MissingContext) return false;
      throw error;
    }
  }

  #answerWith(values: Value[], node: FormNode): void {
    if (values.length > 1 && !node.item.repeats)
      throw new Error('Its initial expression gives several answers.');
    if (values.length) setValues(node, values, same);
  }

  #repeatFor(results: unknown[], node: FormNode): void {
    if (!results.length || nodesIn(node).some(({ touched }) => touched)) return;
    node.instances = results.map((result) => {
      const instance = createInstance(node);
      this.#evaluator.bound.set(instance, [result]);
      return instance;
    });
    nodesIn(node).forEach(markChanged);
  }
}
