/**
 * The page's first element of this tag, or the first that also matches `more`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 */
export function find(tag, more = '') {
  const element = document.querySelector(tag + more);
  if (!element) throw new Error(`The page has no ${tag}${more}.`);
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}
