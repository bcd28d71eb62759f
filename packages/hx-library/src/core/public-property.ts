import type { ComplexAttributeConverter, PropertyDeclaration, ReactiveElement } from 'lit';
import { setAttribute } from './dom.js';
import { asText, property as declare, type PropertyOptions } from './property.js';

interface Options extends PropertyOptions {
  /** Reads and writes the attribute, as in Lit. An assigned value is then left alone. */
  converter?: PropertyDeclaration['converter'];
}

/**
 * Declares a reactive property, as the library's elements do. It also takes Lit's `converter`,
 * which none of them needs, so only a page with subclasses of its own carries this.
 */
export const property =
  ({ converter, ...options }: Options = {}) =>
  (prototype: ReactiveElement, name: string): void => {
    if (!converter) return declare(options)(prototype, name);
    const { type } = options;
    const fallback = options.default ?? options.oneOf?.[0];
    const {
      fromAttribute = (text) => text ?? undefined,
      toAttribute = (value) => (value === true ? '' : asText(value)),
    }: ComplexAttributeConverter =
      typeof converter === 'function' ? { fromAttribute: converter } : converter;
    /** What is being written. The converter would read back an equal object, and not this one. */
    let writing: { text: string | null; value: unknown } | undefined;
    const read = (text: string | null) =>
      writing?.text === text ? writing.value : fromAttribute(text, type);

    declare({
      ...options,
      type: Object,
      read,
      write(host, attribute) {
        const value = host[name];
        if ((read(host.getAttribute(attribute)) ?? fallback) === value) return;
        const text = value === fallback ? null : toAttribute(value, type);
        writing = { text: text == null ? null : asText(text), value };
        setAttribute(host, attribute, writing.text);
        writing = undefined;
      },
    })(prototype, name);
  };
