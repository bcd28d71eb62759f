/** Tells the developer what is wrong with an element's input. */
export function warn(host: Element, message: string): void {
  console.warn(`${host.localName}: ${message}`);
}
