import type { ReactiveElement } from 'lit';
import { warn } from './warn.js';

/** Turns what was assigned to a property into its value, and reports what is wrong with it. */
type Reader<Value = unknown> = (input: unknown, fault: (problem: string) => void) => Value;

const reader =
  <Value>(
    kind: string,
    isKind: (value: unknown) => unknown,
    otherwise: () => Value,
  ): Reader<Value> =>
  (input, fault) => {
    if (input === undefined || input === '') return otherwise();
    try {
      const value: unknown = typeof input === 'string' ? JSON.parse(input) : input;
      if (isKind(value)) return value as Value;
      fault(`must be ${kind}, not ${value === null ? 'null' : typeof value}`);
    } catch {
      // The parser's own message quotes the text, which may be about a patient.
      fault('is not valid JSON');
    }
    return otherwise();
  };

/** Reads an array or its JSON. Anything else gives an empty list. */
export const asList = /* @__PURE__ */ reader<unknown[]>('an array', Array.isArray, () => []);

/** Reads an object or its JSON. Anything else leaves the property unset. */
export const asObject = /* @__PURE__ */ reader<object | undefined>(
  'an object',
  (value) => value && typeof value === 'object',
  () => undefined,
);

/** The same input gives the same value, and so one console message at most. */
export function remember<Value>(
  host: Element,
  name: string,
  read: Reader<Value>,
): (input: unknown) => Value {
  let last: [unknown, Value] | undefined;
  return (input: unknown): Value => {
    if (!last || last[0] !== input)
      last = [input, read(input, (problem) => warn(host, `${name} ${problem}.`))];
    return last[1];
  };
}

/** Returns a function that reads a list, for an element that has an accessor of its own. */
export const listReader = <Item>(host: Element, name: string) =>
  remember(host, name, asList) as (input: unknown) => Item[];

/**
 * Put it after `@property()` on a property that holds a list or an object. The property then takes
 * JSON text too, and reads back as what that spells. `null` and `undefined` unset it.
 */
export const json =
  (read: Reader) =>
  (prototype: ReactiveElement, name: string): void => {
    const held = new WeakMap<object, { value: unknown; take: (input: unknown) => unknown }>();
    Object.defineProperty(prototype, name, {
      get(this: ReactiveElement) {
        return held.get(this)?.value;
      },
      set(this: ReactiveElement, input: unknown) {
        const { value, take = remember(this, name, read) } = held.get(this) ?? {};
        held.set(this, {
          value: input === undefined || input === null ? undefined : take(input),
          take,
        });
        this.requestUpdate(name, value);
      },
    });
  };
