import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Coding, Value } from '../../fhir/elements.js';
import type { ValueSetResolver } from '../../fhir/questionnaire/choices.js';
import type { Loader } from '../../fhir/questionnaire/loader.js';
import type { Session } from '../../fhir/questionnaire/session.js';
import type { FormNode, Instance } from '../../fhir/questionnaire/tree.js';
import { issuesOf, type Issue } from '../../fhir/questionnaire/validation.js';
import type { Field } from '../../forms/fields.js';
import type { Wording } from './wording.js';

/** What the templates of one response draw from, and act through. */
export interface Canvas {
  session: Session;
  words: Wording;
  /** Fetches code. Its replies redraw the form. */
  code: Loader;
  /** The `import()` of each module that `on-demand.ts` may ask for. */
  modules: Record<string, () => Promise<object>>;
  resolveValueSet: ValueSetResolver | undefined;
  /** What is wrong with text that gave no value, which only its field knows. */
  unreadable: Map<Instance, string>;
  /** Makes a user's change to the session, draws it and reports it. Then `focus` gets the focus. */
  edit: (change: () => unknown, focus?: () => FormNode | Instance | undefined) => void;
}

export const problem = (text: string) => html`<p part="problem" class="problem">${text}</p>`;

const loadRich = () => import('./rich-text.js');
const drawn = new WeakMap<object, Map<object, Node[] | undefined>>();

/** A text with its formatting, once the code for that has come. `owner` is what it is drawn for. */
export function formatted(
  { code, words }: Canvas,
  owner: object,
  holder: object,
  key = 'text',
): Node[] | undefined {
  const markup = words.markup(holder, key);
  if (!markup || code.failure('rich', loadRich)) return undefined;
  const made = drawn.get(owner) ?? new Map<object, Node[] | undefined>();
  if (!made.has(holder)) {
    const nodes = code.get('rich', loadRich).richText(...markup);
    // A text that is only a picture is named by its plain twin.
    const hasWords = !!nodes.textContent.trim();
    const picture = hasWords ? null : nodes.querySelector('img');
    if (picture) picture.alt ||= words.text(holder, key) || ((holder as Coding).code ?? '');
    // Broken markup may leave nothing, and the plain text then stands.
    made.set(holder, hasWords || picture ? [...nodes.childNodes] : undefined);
  }
  drawn.set(owner, made);
  return made.get(holder);
}

/** An item's prefix and text. */
export function caption(canvas: Canvas, node: FormNode): unknown {
  const rich = !node.wording && formatted(canvas, node, node.item.source);
  return rich
    ? html`${canvas.words.text(node.item.source, 'prefix')} ${rich}`
    : canvas.words.label(node);
}

/** The name of the field that stands for a question, or for one of its answers. */
export const nameOf = ({ id }: FormNode | Instance): string => `q${id}`;

/** A saved answer that is no longer an option, or is of another type, isn't the user's to mend. */
export const isForUser = ({ code, instance, node }: Issue): boolean =>
  !node.item.hidden && !(instance?.saved && /^(option|format)$/.test(code) && !node.barred?.length);

/** What a field must say is wrong, beyond what it finds by itself. The first also speaks for the question. */
export function complaint({ words }: Canvas, node: FormNode, instance?: Instance): string {
  const mine = (issue: Issue) => !instance || instance === (issue.instance ?? node.instances[0]);
  const issue = issuesOf(node).find(
    (one) => isForUser(one) && one.code !== 'required' && mine(one),
  );
  return issue ? words.issue(issue) : '';
}

const held = new WeakMap<Element, Value | undefined>();

/**
 * Keeps a field in step with an answer. It is given the value only when that came from elsewhere,
 * so text that is half typed, or can't be read, stays as it is.
 */
export const bind = (
  canvas: Canvas,
  instance: Instance,
  shown: unknown,
  message: string,
): unknown =>
  ref((element) => {
    const field = element as (Field & { value: unknown }) | undefined;
    if (!field) return;
    const isNew = !held.has(field);
    if (isNew || held.get(field) !== instance.value) {
      if (!isNew || instance.value) field.value = shown;
      held.set(field, instance.value);
      canvas.unreadable.delete(instance);
    }
    // The field's own words for text that it can't read say more than ours.
    field.setCustomValidity(!isNew && field.validity.badInput ? '' : message);
  });

/** Takes what the user put in the fields of one answer. */
export function enter(
  canvas: Canvas,
  instance: Instance,
  fields: Field[],
  value: Value | undefined,
  fault = '',
): void {
  const message = fields.find(({ validity }) => validity.badInput)
    ? canvas.words.t('questionnaire.format')
    : fault;
  const taken = message ? undefined : value;
  for (const field of fields) held.set(field, taken);
  if (message) canvas.unreadable.set(instance, message);
  else canvas.unreadable.delete(instance);
  canvas.edit(() => canvas.session.answer(instance, taken));
}
