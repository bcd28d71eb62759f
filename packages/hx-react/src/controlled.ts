import { useImperativeHandle, useLayoutEffect, useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Props } from './definition.js';
import type { Render } from './wrapper.js';

/** The native event that a field sends for each edit. */
type EditEvent = 'input' | 'change';

type Field = HTMLElement & Props;

const stateProps = ['value', 'values', 'checked'];
const editHandlers = ['onHxInput', 'onInput', 'onChange'];
const handlerProps = [...editHandlers, 'onHxChange'];

const asText = (value: unknown) => JSON.stringify([value ?? ''].flat().map(String));

/** Writes only what differs, so that an accepted edit keeps its caret and half-typed text stays. */
function write(field: Field, name: string, value: unknown): void {
  const held = Array.isArray(value) ? (field['values'] ?? field[name]) : field[name];
  if (value === undefined || asText(held) !== asText(value)) field[name] = value;
}

/**
 * Makes a field with `value` or `checked` and a handler behave as a controlled React input: each
 * handler's updates are rendered at once, and the field then shows what its props say.
 */
function useControlled(
  ref: RefObject<HTMLElement | null>,
  props: Props,
  editEvent: EditEvent,
): void {
  const latest = useRef<Props>({});

  useLayoutEffect(() => {
    const field = ref.current as Field;
    const call = (name: string, event: Event) => {
      const handler = latest.current[name] as ((event: Event) => unknown) | undefined;
      if (handler) flushSync(() => handler(event));
    };
    const restore = () => {
      for (const name of stateProps)
        if (latest.current[name] !== undefined) write(field, name, latest.current[name]);
    };
    const handles = (names: string[]) => names.some((name) => latest.current[name]);
    const listening = new AbortController();
    const on = (target: EventTarget, type: string, listener: (event: Event) => void) =>
      target.addEventListener(type, listener, { signal: listening.signal });

    on(field, 'hx-input', (event) => call('onHxInput', event));
    on(field, 'hx-change', (event) => call('onHxChange', event));
    on(field, 'input', (event) => call('onInput', event));
    on(field, editEvent, (event) => call('onChange', event));
    // Text that is only reported on `hx-change` must be left alone until then.
    on(field, editEvent, () => handles(editHandlers) && queueMicrotask(restore));
    on(field, 'change', () => handles(handlerProps) && queueMicrotask(restore));
    on(field.getRootNode(), 'reset', ({ target }) => {
      if (target !== field['form'] || !handles(handlerProps)) return;
      // The first is soon enough after a script's reset, and the second after a user's.
      queueMicrotask(restore);
      setTimeout(restore);
    });
    return () => listening.abort();
  }, [ref, editEvent]);

  const mounted = useRef(false);
  useLayoutEffect(() => {
    const field = ref.current as Field;
    const before = latest.current;
    const typedEarly = !mounted.current && field['edited'];
    latest.current = props;
    mounted.current = true;
    if (typedEarly) queueMicrotask(() => replayEdit(field));
    else
      for (const name of stateProps)
        if (JSON.stringify(props[name]) !== JSON.stringify(before[name]))
          write(field, name, props[name]);
  });
}

/** Tells the handlers of what was entered before the page hydrated, so that it isn't overwritten. */
function replayEdit(field: Field): void {
  const detail = Object.fromEntries(stateProps.map((name) => [name, field[name]]));
  for (const type of ['hx-input', 'input', 'change', 'hx-change'])
    field.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
}

/** Extends a wrapper for a field. */
export const controlled =
  (editEvent: EditEvent) =>
  (render: Render): Render =>
    function Field(props, ref) {
      const field = useRef<HTMLElement>(null);
      useControlled(field, props, editEvent);
      useImperativeHandle(ref, () => field.current as HTMLElement, []);
      const rest = Object.entries(props).filter(
        ([name]) => ![...stateProps, ...handlerProps].includes(name),
      );
      return render(Object.fromEntries(rest), field);
    };
