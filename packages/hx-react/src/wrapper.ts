import { createComponent } from '@lit/react';
import * as React from 'react';
import type { Definition, ElementClass, Props } from './definition.js';
import { serverAttributes } from './server-attributes.js';

export type Render = (props: Props, ref: React.ForwardedRef<HTMLElement>) => React.ReactElement;

/** Properties are set one by one, and these act on the others, as `open` does on `modal`. */
const last = ['defaultValue', 'open'];

/** Gives props the element's spelling, as `readonly` for `readOnly`, and the order that it needs. */
function prepare(props: Props, { prototype }: ElementClass): Props {
  const spelled = (name: string) =>
    /^on/.test(name) || name in prototype || !(name.toLowerCase() in prototype)
      ? name
      : name.toLowerCase();
  const entries = Object.entries(props).map(([name, value]) => [spelled(name), value] as const);
  return Object.fromEntries(entries.sort(([a], [b]) => last.indexOf(a) - last.indexOf(b)));
}

/** @param extend What a field adds in the browser. It is passed in so that the rest don't bundle it. */
export function createWrapper(
  elementClass: ElementClass,
  definition: Definition,
  extend = (render: Render) => render,
) {
  const { tagName, displayName, events } = definition;
  const Element = createComponent({
    react: React,
    tagName,
    elementClass,
    events,
    displayName: tagName,
  }) as React.ElementType;
  const onServer: Render = (props, _ref) =>
    React.createElement(
      tagName,
      serverAttributes(prepare(props, elementClass), elementClass, definition),
    );
  const inBrowser: Render = (props, ref) =>
    React.createElement(Element, { ...prepare(props, elementClass), ref });
  const render = typeof document === 'undefined' ? onServer : extend(inBrowser);
  return Object.assign(React.forwardRef(render), { displayName });
}
