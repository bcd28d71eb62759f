import {
  besides,
  extensionsOf,
  extensionValue,
  listOf,
  plain,
  valueIn,
  type Coding,
  type Extensible,
} from '../elements.js';
import { readExpression, type Expression } from './expression.js';
import type { Problem, Questionnaire, QuestionnaireItem } from './resources.js';
import { answerTypes } from './values.js';

export const limits = { items: 5000, depth: 32 };

export interface Constraint {
  test: Expression;
  human: string;
  warning: boolean;
}

/** One item of a form, with its extensions read. The form itself is the item at the root. */
export interface Item {
  source: QuestionnaireItem;
  linkId: string;
  /** An R4 item type, or `unknown`. */
  type: string;
  /** The code of its `itemControl`, or else empty. */
  control: string;
  hidden: boolean;
  readOnly: boolean;
  repeats: boolean;
  least: number;
  most: number;
  parent: Item | undefined;
  children: Item[];
  variables: Expression[];
  constraints: Constraint[];
  toggles: { option: Extensible[]; test: Expression }[];
  calculated: Expression | undefined;
  initial: Expression | undefined;
  enabler: Expression | undefined;
  choices: Expression | undefined;
  wording: Expression | undefined;
  population: Expression | undefined;
  /** When an answer in it or beneath it last changed, by the session's clock. */
  changed: number;
}

export interface Definition {
  source: Questionnaire;
  root: Item;
  byLinkId: Map<string, Item[]>;
  problems: Problem[];
  /** Whether it has an expression, and so needs the FHIRPath engine. */
  computes: boolean;
}

/** An item and its ancestors, the root first. */
export const lineOf = (item: Item): Item[] =>
  item.parent ? [...lineOf(item.parent), item] : [item];

export const hasRequired = ({ children }: Item): boolean =>
  children.some((child) => child.source.required === true || hasRequired(child));

const expressionIn = (holder: Extensible | undefined, name: string) =>
  readExpression(extensionValue(holder, name));

function expressionsOf(source: QuestionnaireItem) {
  const parts = (name: string) =>
    extensionsOf(source, name).flatMap((one) => {
      const test = expressionIn(one, 'expression');
      return test ? { one, test } : [];
    });
  return {
    variables: extensionsOf(source, 'variable').flatMap(
      (one) => readExpression(valueIn(one)?.data) ?? [],
    ),
    constraints: [...parts('constraint'), ...parts('targetConstraint')].map(({ one, test }) => ({
      test,
      human: extensionValue<string>(one, 'human') ?? '',
      warning: extensionValue(one, 'severity') === 'warning',
    })),
    toggles: parts('answerOptionsToggleExpression').map(({ one, test }) => ({
      option: extensionsOf(one, 'option'),
      test,
    })),
    calculated: expressionIn(source, 'calculatedExpression'),
    initial: expressionIn(source, 'initialExpression'),
    enabler: expressionIn(source, 'enableWhenExpression'),
    choices:
      expressionIn(source, 'answerExpression') ?? expressionIn(source, 'candidateExpression'),
    wording: expressionIn(besides(source, 'text'), 'expression'),
    population: expressionIn(source, 'itemPopulationContext'),
  };
}

function isPattern(pattern: string | undefined): boolean {
  try {
    return !!new RegExp(pattern ?? '');
  } catch {
    return false;
  }
}

function faultsOf({ source, linkId, type }: Item, { byLinkId }: Definition): unknown[] {
  const conditions = listOf(source.enableWhen);
  return [
    !linkId && `An item has no linkId: ${source.text ?? 'nor any text'}.`,
    linkId && type === 'unknown' && `The type "${String(source.type)}" is not one of R4's.`,
    extensionsOf(source, 'subQuestionnaire').length &&
      'The sub-questionnaire has not been assembled.',
    !isPattern(extensionValue(source, 'regex')) && 'Its regex is not valid, and is not checked.',
    conditions.length > 1 &&
      !source.enableBehavior &&
      'It has no enableBehavior, so any one condition enables it.',
    ...conditions.map(
      ({ question = '' }) =>
        !byLinkId.has(question) && `enableWhen names "${question}", which is not in the form.`,
    ),
  ];
}

/** Throws if a form is no Questionnaire, or is past the limits. */
export function admit(source: Questionnaire): void {
  if (source.resourceType !== 'Questionnaire')
    throw new Error(
      `This is not a Questionnaire: its resourceType is ${String(source.resourceType)}.`,
    );
  let count = 0;
  const visit = ({ item }: QuestionnaireItem, depth: number) => {
    if (depth > limits.depth) throw new Error(`The form is more than ${limits.depth} levels deep.`);
    if (count++ > limits.items) throw new Error(`The form has more than ${limits.items} items.`);
    for (const child of listOf(item)) visit(child, depth + 1);
  };
  visit(source, 0);
}

/** Reads a form that has been admitted. */
export function readForm(source: Questionnaire): Definition {
  const all: Item[] = [];

  function read(given: QuestionnaireItem, parent: Item | undefined): Item {
    const { linkId = '', type = '', repeats } = given;
    const known = linkId && (/^(group|display)$/.test(type) || Object.hasOwn(answerTypes, type));
    const control = extensionValue<{ coding?: Coding[] }>(given, 'itemControl');
    const item: Item = {
      source: given,
      linkId: plain(linkId),
      type: parent ? (known ? type : 'unknown') : 'group',
      control: listOf(control?.coding)[0]?.code ?? '',
      hidden: !!parent?.hidden || extensionValue(given, 'hidden') === true,
      readOnly: (parent?.type === 'group' && parent.readOnly) || given.readOnly === true,
      repeats: repeats === true && type !== 'display',
      least: Math.min(extensionValue(given, 'minOccurs') ?? 0, 100),
      most: extensionValue(given, 'maxOccurs') ?? Infinity,
      parent,
      children: [],
      changed: 0,
      ...expressionsOf(given),
    };
    all.push(item);
    item.children = listOf(given.item).map((child) => read(child, item));
    return item;
  }

  const root = read(source, undefined);
  const computes = all.some(
    (item) =>
      item.constraints.length + item.toggles.length ||
      (item.calculated ?? item.initial ?? item.enabler ?? item.choices ?? item.wording),
  );
  const definition: Definition = { source, root, byLinkId: new Map(), problems: [], computes };
  const { byLinkId, problems } = definition;
  const items = all.slice(1);
  for (const item of items) {
    const { linkId } = item;
    const twins = byLinkId.get(linkId) ?? [];
    if (twins.push(item) === 2 && linkId)
      problems.push({ linkId, message: 'More than one item has this linkId.' });
    byLinkId.set(linkId, twins);
  }
  for (const item of items)
    for (const message of faultsOf(item, definition))
      if (message && typeof message === 'string') problems.push({ linkId: item.linkId, message });
  if (listOf(source.modifierExtension).length)
    problems.push({
      linkId: '',
      message: 'The form has a modifierExtension, which is not understood.',
    });
  return definition;
}
