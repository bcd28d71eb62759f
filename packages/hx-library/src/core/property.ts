import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { setAttribute } from './dom.js';

export interface PropertyOptions {
  /** The attribute's name, if it isn't the property's in lower case; `false` for none. */
  attribute?: string | false;
  /** What a value is turned into. `Object` leaves it alone, and is implied by `attribute: false`. */
  type?: BooleanConstructor | NumberConstructor | StringConstructor | ObjectConstructor;
  /** The values of an enumeration, with the default first. */
  oneOf?: readonly string[];
  /** The value while none is set. A boolean whose default is `true` is turned off by `"false"`. */
  default?: unknown;
  /** Another property that gives the value while none is set, as `defaultChecked` does. */
  follows?: string;
  /** Writes the attribute in the same tick. The default is never written. */
  reflect?: boolean;
  /** Whether a new value needs a render, as in Lit. */
  hasChanged?: PropertyDeclaration['hasChanged'];
}

/** What stands in for the usual way between an attribute and its property. */
interface Conversion {
  read?: (text: string | null) => unknown;
  write?: (host: Host, attribute: string) => void;
}

type Host = ReactiveElement & Record<PropertyKey, unknown>;

/** What a script assigned, as text. Scripts pass numbers and `null` whatever the types say. */
export const asText = (value: unknown): string => ((value ?? '') as string | number).toString();

const keyword = (value: unknown) => asText(value).trim().toLowerCase().replace('danger', 'error');

/**
 * Declares a reactive property. Unlike Lit's decorator, it takes the default as an option and not
 * from an initialiser, so that a removed attribute, a dropped framework prop and a value that makes
 * no sense all lead back to it, and constructing an element sets nothing.
 *
 * An attribute `hx-name` also answers to `name`, and `href` to `hx-href`. On a getter and setter
 * of your own it only makes a value assigned before the upgrade reach the setter.
 */
export const property =
  (options: PropertyOptions & Conversion = {}) =>
  (prototype: ReactiveElement, name: string): void => {
    const {
      attribute = name.toLowerCase(),
      type = attribute ? String : Object,
      oneOf,
      follows,
      reflect,
      read = (text: string | null) =>
        text === '' && type === Boolean ? true : (text ?? undefined),
      write = (host: Host, to: string) => {
        const value = host[name];
        if ((coerce(read(host.getAttribute(to))) ?? fallback) !== value)
          setAttribute(host, to, value === fallback ? null : value === true ? '' : asText(value));
      },
    } = options;
    const fallback =
      options.default ??
      oneOf?.[0] ??
      (type === String ? '' : type === Boolean ? false : undefined);
    const stored = Symbol();

    const coerce = (value: unknown): unknown => {
      if (value === undefined || type === Object) return value;
      if (oneOf) return oneOf.find((choice) => keyword(choice) === keyword(value));
      if (type === Boolean) return !!value && !(fallback && keyword(value) === 'false');
      const text = asText(value);
      return type === String ? text : text.trim() && !isNaN(+text) ? +text : undefined;
    };

    function get(this: Host) {
      return this[stored] ?? (follows ? this[follows] : fallback);
    }
    function set(this: Host, assigned: unknown) {
      const old = this[name];
      this[stored] = coerce(assigned);
      if (reflect && attribute) {
        const hostConnected = () => write(this, attribute);
        if (this['mayBeConstructing'] && !this.parentNode) this.addController({ hostConnected });
        else hostConnected();
      }
      this.requestUpdate(name, old);
    }

    const declare = (key: PropertyKey, observed: string | false) => {
      (prototype.constructor as typeof ReactiveElement).createProperty(key, {
        ...(options as PropertyDeclaration),
        attribute: observed,
        converter: read,
        reflect: false,
        noAccessor: true,
      });
      if (!Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, { get, set });
    };
    declare(name, attribute);
    const alias = attribute === 'href' ? 'hx-href' : attribute && /^hx-(.+)/.exec(attribute)?.[1];
    if (alias) declare(Symbol(), alias);
  };

/** Declares reactive state that is not part of the public API. */
export const state = () => property({ attribute: false });

/** Takes a property back to its default, or to the property that it follows. */
export function unset<T extends ReactiveElement>(host: T, name: keyof T): void {
  Reflect.set(host, name, undefined);
}

/** Whether two lists hold the very same things in the same order. */
export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((one, at) => one === b[at]);
