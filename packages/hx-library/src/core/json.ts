/**
 * Returns a function that reads a list from a property, which holds an array or the JSON text of
 * an attribute. Anything else gives an empty list and one console message that names the cause.
 * The same input gives the same array, so callers can compare by identity.
 */
export function listReader<Item>(host: Element, name: string): (input: unknown) => Item[] {
  let last: unknown;
  let list: Item[] = [];
  return (input) => {
    if (input === last) return list;
    last = input;
    list = [];
    if (input === undefined || input === '') return list;
    try {
      const value: unknown = typeof input === 'string' ? JSON.parse(input) : input;
      if (Array.isArray(value)) list = value as Item[];
      else warn(host, `${name} must be an array, not ${value === null ? 'null' : typeof value}.`);
    } catch {
      // The parser's own message quotes the text, which may be about a patient.
      warn(host, `${name} is not valid JSON.`);
    }
    return list;
  };
}

/** Tells the developer what is wrong with an element's input. */
export function warn(host: Element, message: string): void {
  console.warn(`${host.localName}: ${message}`);
}
