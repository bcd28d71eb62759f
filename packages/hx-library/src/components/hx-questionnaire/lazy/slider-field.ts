import { html, nothing } from 'lit';
import { isTag } from '../../../core/dom.js';
import { isKey } from '../../../core/events.js';
import { extensionValue } from '../../../fhir/elements.js';
import { boundOf } from '../../../fhir/questionnaire/validation.js';
import { answerTypes } from '../../../fhir/questionnaire/values.js';
import '../../hx-slider/index.js';
import { bind, complaint, enter } from '../canvas.js';
import { numberIn, type Control, type Typed } from '../typed-fields.js';
import './index.js';

/** A slider always has a position, so it counts as answered only once the user has touched it. */
export const sliderField: Control = (
  canvas,
  instance,
  { name, label, hint, required, rich },
  data,
) => {
  const { node } = instance;
  const { words } = canvas;
  const type = answerTypes[node.item.type] ?? '';
  const take = ({ currentTarget }: Event) =>
    enter(canvas, instance, [currentTarget as Typed], {
      type,
      data: numberIn(currentTarget as Typed),
    });
  // A press on the thumb, or Space, chooses the value that it is at.
  const takeInPlace = (event: Event) => {
    if (!isTag(event.composedPath()[0], 'input') || (isKey(event) && event.key !== ' ')) return;
    if (isKey(event)) event.preventDefault();
    take(event);
  };
  const word = (value: number) =>
    instance.value ? words.answer(node, { type, data: value }) : words.t('wizard.unanswered');
  const message =
    data === undefined && required
      ? words.t('questionnaire.required')
      : complaint(canvas, node, instance);
  const [min, max] = (['min', 'max'] as const).map(
    (side) => boundOf(node, side)?.data as number | undefined,
  );
  const end = (slot: string, control: RegExp, bound = 0) =>
    html`<span slot=${slot}
      >${words.aside(node, control) || words.value({ type, data: bound })}</span
    >`;
  return html`<hx-slider
    class=${data === undefined ? 'untouched' : ''}
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    min=${min ?? 0}
    max=${max ?? 100}
    step=${extensionValue<number>(node.item.source, 'sliderStepValue') ?? 1}
    show-value
    .formatValue=${word}
    @hx-input=${take}
    @keydown=${takeInPlace}
    @pointerup=${takeInPlace}
    ${bind(canvas, instance, data, message)}
    >${rich}${end('min-label', /lower/, min)}${end('max-label', /upper/, max ?? 100)}</hx-slider
  >`;
};
