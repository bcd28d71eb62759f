import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { valuesOf, type FormNode, type Instance } from '../../fhir/questionnaire/tree.js';
import { boundOf, fits } from '../../fhir/questionnaire/validation.js';
import { isValid } from '../../fhir/questionnaire/values.js';
import { action, addButton } from './buttons.js';
import { caption, nameOf, problem, type Canvas } from './canvas.js';
import { choiceField, staysChosen } from './choice-field.js';
import { dateField } from './date-field.js';
import { fieldView } from './field-view.js';
import {
  attachmentField,
  booleanBox,
  dateTimeField,
  quantityField,
  sliderField,
  timeField,
} from './on-demand.js';
import { numberField, textField, type Control } from './typed-fields.js';

const controls: Record<string, Control | undefined> = {
  decimal: numberField,
  integer: numberField,
  quantity: quantityField,
  date: dateField,
  time: timeField,
  dateTime: dateTimeField,
};

/** Draws the items under one answer. */
type Beneath = (instance: Instance) => unknown;

const isSlider = (node: FormNode) =>
  node.item.control === 'slider' &&
  controls[node.item.type] === numberField &&
  !!boundOf(node, 'max');

/** What the user is told in place of something that can't work. */
export const faultText = ({ words }: Canvas, { item }: FormNode): string =>
  words.t(
    item.calculated
      ? 'questionnaire.noResult'
      : item.type === 'unknown'
        ? 'questionnaire.noQuestion'
        : 'questionnaire.noOptions',
  );

/** An answer that the user can't change. A score is announced as it changes. */
function output(canvas: Canvas, node: FormNode) {
  const { words } = canvas;
  const answers = valuesOf(node)
    .map((value) => words.answer(node, value))
    .join('\n');
  const none = node.fault
    ? ''
    : words.t(node.waiting ? 'questionnaire.loading' : 'wizard.unanswered');
  const hint = words.hint(node);
  return html`<div class="output" role="group" aria-labelledby=${nameOf(node)}>
    <div id=${nameOf(node)} class="label rich">${caption(canvas, node)}</div>
    ${hint ? html`<p class="hint">${hint}</p>` : nothing}
    <output
      aria-labelledby=${nameOf(node)}
      aria-live=${node.item.calculated ? 'polite' : 'off'}
      class=${answers ? '' : 'hint'}
      ><bdi translate=${answers ? 'no' : 'yes'}>${answers || none}</bdi></output
    >
  </div>`;
}

/** One field for each answer, with a way to remove it where there are several. */
function separateAnswers(canvas: Canvas, node: FormNode, beneath: Beneath) {
  const { words, session } = canvas;
  const control = isSlider(node) ? sliderField : (controls[node.item.type] ?? textField);
  const one = (instance: Instance) => {
    const { value, saved } = instance;
    const view = fieldView(canvas, node, instance);
    const foreign = saved && isValid(value) && !fits(node, value);
    const remove = () =>
      canvas.edit(
        () => session.remove(instance),
        () => node,
      );
    return html`<div class="answer" data-for=${nameOf(instance)}>
      ${control(canvas, instance, view, foreign || (saved && !isValid(value)) ? undefined : value?.data)}
      ${foreign ? html`<p class="hint">${words.t('questionnaire.saved', { answer: words.value(value) })}</p>` : nothing}
      ${node.instances.length > 1 ? action(words.t('questionnaire.remove'), view.label, remove) : nothing}
      ${beneath(instance)}
    </div>`;
  };
  return repeat(node.instances, ({ id }) => id, one);
}

/** What a question is made of, in the order that it is drawn. */
interface Parts {
  field: unknown;
  add?: unknown;
  clear?: unknown;
  under?: unknown;
}

function partsOf(canvas: Canvas, node: FormNode, beneath: Beneath): Parts {
  const { item, fault, waiting, choices } = node;
  const listed = choices ?? (/^(boolean|choice|open-choice)$/.test(item.type) || undefined);
  const unusable =
    item.type === 'unknown' || (item.type === 'choice' && (fault ?? (waiting && !choices)));
  const under = item.children.length ? repeat(node.instances, ({ id }) => id, beneath) : nothing;
  if (item.readOnly || unusable || (item.calculated && item.type === 'choice' && !choices))
    return { field: output(canvas, node), under };
  if (item.type === 'attachment') return { field: attachmentField(canvas, node), under };
  if (item.type === 'boolean' && item.control === 'check-box')
    return { field: booleanBox(canvas, node), under };
  if (listed)
    return {
      field: choiceField(canvas, node),
      clear: clearButton(canvas, node, staysChosen(node)),
      under,
    };
  return {
    field: separateAnswers(canvas, node, beneath),
    add: addButton(canvas, node),
    clear: clearButton(canvas, node, isSlider(node)),
  };
}

/** Radios, a select and a slider can't be emptied, so an optional answer has a button for that. */
function clearButton(canvas: Canvas, node: FormNode, needed: boolean) {
  const { words, session } = canvas;
  if (!needed || node.item.source.required || !valuesOf(node).length) return nothing;
  return action(words.t('questionnaire.clear'), words.label(node), () =>
    canvas.edit(
      () => session.choose(node, []),
      () => node,
    ),
  );
}

export function question(canvas: Canvas, node: FormNode, beneath: Beneath): unknown {
  const { field, add = nothing, clear = nothing, under = nothing } = partsOf(canvas, node, beneath);
  const onLeave = () =>
    !valuesOf(node).length && node.touched && canvas.edit(() => canvas.session.leave(node));
  return html`<div
    part="question"
    class="question"
    data-for=${nameOf(node)}
    @focusout=${node.item.calculated && onLeave}
  >
    ${field}${add}${clear}${under}${node.fault ? problem(faultText(canvas, node)) : nothing}
  </div>`;
}
