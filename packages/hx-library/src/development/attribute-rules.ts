import { globalAttributes, isForeign } from './foreign-attributes.js';
import { lookUp, type ElementWords, type Mistake } from './markup.js';
import { nearest, suggesting } from './suggest.js';

/** A keyword as `@property` compares it. */
const keyword = (value: string) => value.trim().toLowerCase().replace('danger', 'error');

function checkName(tag: string, name: string, words: ElementWords): Mistake | undefined {
  if (isForeign(name)) return undefined;
  const own = Object.keys(words.attributes);
  const prefixed = name.startsWith('hx-');
  const suggestion = nearest(name, prefixed ? own : [...own, ...globalAttributes]);
  // Any other `hx-` name may belong to an extension of htmx.
  if (prefixed && !suggestion && !/^hx-(size|href|label)$/.test(name)) return undefined;
  const fault = `<${tag}> has no attribute "${name}".`;
  return { rule: 'unknown-attribute', ...suggesting(fault, suggestion) };
}

function checkKeyword(written: string, value: string, choices: string[]): Mistake | undefined {
  if (!value.trim() || choices.some((choice) => keyword(choice) === keyword(value))) return;
  const known = choices.filter(Boolean);
  const fault = `${written} is not a known value, so the default is used.`;
  const suggestion = nearest(value.trim(), known);
  return { rule: 'unknown-value', ...suggesting(fault, suggestion, `Use ${known.join(', ')}.`) };
}

function checkBoolean(written: string, value: string, onByDefault: boolean): Mistake | undefined {
  if (!/^(false|0|no|off|null|undefined)$/.test(keyword(value))) return undefined;
  if (onByDefault && keyword(value) === 'false') return undefined;
  const fault = `${written} still turns it on.`;
  const advice = 'Leave the attribute out to turn it off.';
  return { rule: 'boolean-value', ...suggesting(fault, onByDefault ? 'false' : undefined, advice) };
}

export function checkAttribute(
  tag: string,
  words: ElementWords,
  name: string,
  value: string | null,
): Mistake | undefined {
  const kind = lookUp(words.attributes, name);
  if (kind === undefined) return checkName(tag, name, words);
  if (kind === null || value === null) return undefined;
  const written = `${name}=${JSON.stringify(value)} on <${tag}>`;
  return typeof kind === 'boolean'
    ? checkBoolean(written, value, kind)
    : checkKeyword(written, value, kind);
}
