import { html, nothing } from 'lit';
import { localDay } from '../../../parsing/calendar.js';
import { pad } from '../../../parsing/text.js';
import '../../hx-time-picker/index.js';
import { bind, complaint, enter } from '../canvas.js';
import { isoField, needsText } from '../date-field.js';
import { fieldsIn, textField, type Control, type Typed } from '../typed-fields.js';
import './index.js';

/** An instant's day and time on the reader's clock. */
function localParts(date: Date): [string, string] {
  return [localDay(date), `${pad(date.getHours())}:${pad(date.getMinutes())}`];
}

/** That instant with its zone, as FHIR requires, unless the clocks skip it. */
function instantAt(day: string, time: string): string | undefined {
  const date = new Date(`${day}T${time}`);
  if (localParts(date).join() !== [day, time].join()) return undefined;
  const offset = Math.round(-date.getTimezoneOffset());
  const size = Math.abs(offset);
  return `${day}T${time}:00${offset < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
}

export const timeField: Control = (canvas, instance, view, data) => {
  if (needsText(instance, data, /^.{5}:00$/)) return textField(canvas, instance, view, data);
  const onInput = ({ target }: Event) => {
    const { value } = target as Typed;
    enter(
      canvas,
      instance,
      [target as Typed],
      value ? { type: 'Time', data: `${value}:00` } : undefined,
    );
  };
  return html`<hx-time-picker
    class="short"
    name=${view.name}
    label=${view.label}
    help-text=${view.hint || nothing}
    ?required=${view.required}
    @hx-input=${onInput}
    ${bind(canvas, instance, (data as string | undefined)?.slice(0, 5), complaint(canvas, instance.node, instance))}
    >${view.rich}</hx-time-picker
  >`;
};

/** A day, and a time that may be left out. */
export const dateTimeField: Control = (canvas, instance, view, data) => {
  if (needsText(instance, data, /^.{10}/)) return isoField(canvas, instance, view, data);
  const { t } = canvas.words;
  const text = (data as string | undefined) ?? '';
  const [day, time] = text.includes('T') ? localParts(new Date(text)) : [text, ''];
  const onInput = (event: Event) => {
    const fields = fieldsIn(event);
    const [newDay = '', newTime = ''] = fields.map(({ value }) => value);
    const moment = newDay && newTime ? instantAt(newDay, newTime) : newDay;
    const fault =
      newTime && !moment ? t(newDay ? 'questionnaire.noSuchTime' : 'questionnaire.needsDate') : '';
    enter(canvas, instance, fields, moment ? { type: 'DateTime', data: moment } : undefined, fault);
  };
  return html`<div class="pair" @hx-input=${onInput}>
    <hx-date-picker
      class="short"
      name=${view.name}
      label=${view.label}
      help-text=${view.hint || nothing}
      ?required=${view.required}
      ${bind(canvas, instance, day, complaint(canvas, instance.node, instance))}
      >${view.rich}</hx-date-picker
    >
    <hx-time-picker
      label=${t('questionnaire.time')}
      aria-label="${view.label}: ${t('questionnaire.time')}"
      ${bind(canvas, instance, time, canvas.unreadable.get(instance)?.replace(t('questionnaire.format'), '') ?? '')}
    ></hx-time-picker>
  </div>`;
};
