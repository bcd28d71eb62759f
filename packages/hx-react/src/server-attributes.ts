import type { Definition, ElementClass, Props } from './definition.js';

/** The properties whose attribute is that of their default, as on a native input. */
const defaults: Record<string, string | undefined> = {
  value: 'defaultValue',
  checked: 'defaultChecked',
};

/** The props as attributes, for server HTML. What has no attribute is set once the page hydrates. */
export function serverAttributes(
  props: Props,
  { elementProperties }: ElementClass,
  { onByDefault }: Definition,
): Props {
  const attributes: Props = {};
  for (const [name, value] of Object.entries(props)) {
    const declared = elementProperties.get(name);
    const attribute = declared
      ? declared.attribute || elementProperties.get(defaults[name] ?? '')?.attribute
      : name === 'className'
        ? 'class'
        : name;
    if (typeof attribute !== 'string') continue;
    if (/^(children|style|dangerouslySetInnerHTML)$/.test(name)) attributes[name] = value;
    else if (typeof value === 'string' || typeof value === 'number') attributes[attribute] = value;
    else if (typeof value !== 'boolean') continue;
    else if (
      /^(aria-|data-|spellCheck|draggable)/.test(name) ||
      (!value && onByDefault.includes(name))
    )
      attributes[attribute] = String(value);
    else if (value) attributes[attribute] = '';
  }
  return attributes;
}
