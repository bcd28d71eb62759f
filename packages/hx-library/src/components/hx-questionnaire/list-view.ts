import { ref } from 'lit/directives/ref.js';
import { extensionValue, type Value } from '../../fhir/elements.js';
import type { Choice } from '../../fhir/questionnaire/choices.js';
import { valuesOf, type FormNode } from '../../fhir/questionnaire/tree.js';
import { isExclusive } from '../../fhir/questionnaire/validation.js';
import { keyOf, same } from '../../fhir/questionnaire/values.js';
import type { Field } from '../../forms/fields.js';
import { complaint, formatted, type Canvas } from './canvas.js';
import { fieldView } from './field-view.js';

const yesAndNo = [true, false].map((data) => ({ value: { type: 'Boolean', data }, source: {} }));

/** Saved answers that the list lacks, and what searches have found. They stay on offer. */
const extras = new WeakMap<FormNode, Map<string, Choice>>();

export function remember(node: FormNode, choices: Choice[]): Choice[] {
  const known = extras.get(node) ?? new Map<string, Choice>();
  for (const choice of choices) known.set(keyOf(choice.value), choice);
  extras.set(node, known);
  return [...known.values()];
}

export const isOwnText = (node: FormNode, value: Value) =>
  node.item.type === 'open-choice' &&
  value.type === 'String' &&
  !node.choices?.some((one) => one.value === value);

function choicesFor(node: FormNode): Choice[] {
  const listed: Choice[] = node.item.type === 'boolean' ? yesAndNo : (node.choices ?? []);
  const lacks = (value: Value) => !listed.some((one) => same(one.value, value));
  const strays = valuesOf(node).filter((value) => lacks(value) && !isOwnText(node, value));
  return [
    ...listed,
    ...remember(
      node,
      strays.map((value) => ({ value, source: {} })),
    ).filter(({ value }) => lacks(value)),
  ];
}

/** Choosing an exclusive option drops the others, and choosing another drops that. */
export function withoutConflicts(node: FormNode, values: Value[]): Value[] {
  const added = values.filter((value) => !valuesOf(node).some((old) => same(old, value)));
  if (added.some((value) => isExclusive(node, value))) return added;
  return added.length ? values.filter((value) => !isExclusive(node, value)) : values;
}

type ListField = Field & {
  hasUpdated: boolean;
  value: string;
  values?: string[];
  formStateRestoreCallback: (state: string) => void;
};

export const isInTable = ({ item }: FormNode): boolean =>
  /^h?table$/.test(item.parent?.control ?? '');

/** What every field that takes its answers from a list shows and does. */
export function listView(canvas: Canvas, node: FormNode) {
  const { words, session } = canvas;
  const { source, repeats, type } = node.item;
  const view = fieldView(canvas, node);
  const choices = choicesFor(node);
  const values = valuesOf(node);
  const own = values.filter((value) => !choices.some((one) => same(one.value, value)));
  const optionOf = (choice: Choice) => ({
    value: keyOf(choice.value),
    label: words.choice(choice),
    chosen: values.some((value) => same(value, choice.value)),
    disabled:
      !!node.barred?.some((value) => same(value, choice.value)) &&
      !values.some((value) => same(value, choice.value)),
    choice,
  });
  const options = choices.map(optionOf);
  const keys = options.filter(({ chosen }) => chosen).map(({ value }) => value);

  const onChange = ({ currentTarget }: Event) => {
    const field = currentTarget as ListField;
    const all = choicesFor(node);
    const picked = (field.values ?? [field.value]).flatMap(
      (key) => all.find((one) => keyOf(one.value) === key)?.value ?? [],
    );
    canvas.edit(() =>
      session.choose(node, withoutConflicts(node, repeats ? [...picked, ...own] : picked)),
    );
  };
  const message = complaint(canvas, node);
  /** Gives the field its error, and calls `show` if it has other answers than the question. */
  const sync = (show?: (field: ListField) => void): unknown =>
    ref((element) => {
      const field = element as ListField | undefined;
      if (!field) return;
      field.setCustomValidity(message);
      // Reading a new field would draw it once more, before it has its options.
      const shown = field.hasUpdated ? (field.values ?? [field.value]) : [];
      if (shown.join() !== keys.join()) show?.(field);
    });
  const text = (option: (typeof options)[number]) =>
    (typeof option.choice.value.data === 'object' &&
      formatted(canvas, node, option.choice.value.data as object, 'display')) ||
    option.label;
  const inRow =
    extensionValue(source, 'choiceOrientation') === 'horizontal' ||
    type === 'boolean' ||
    isInTable(node);
  return {
    ...view,
    required: view.required && !own.length,
    orientation: inRow ? 'horizontal' : 'vertical',
    options,
    keys,
    optionOf,
    text,
    onChange,
    sync,
  };
}
