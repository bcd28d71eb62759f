import type { ReactiveElement } from 'lit';

export type Declarations = Record<string, string | number | false | undefined>;

/**
 * Styles the host from its properties, through a sheet of its own. That needs no exception in a
 * Content Security Policy, writes nothing to the page's markup, and yields to the page's rules.
 * The browser drops a value that isn't valid for its property.
 */
export function hostStyle(host: ReactiveElement, declarations: () => Declarations): void {
  let style: CSSStyleDeclaration | undefined;
  host.addController({
    hostUpdated() {
      const set = Object.entries(declarations()).filter(([, value]) => value || value === 0);
      if (!style && set.length) {
        const sheet = new CSSStyleSheet();
        sheet.insertRule(':host{}');
        host.shadowRoot?.adoptedStyleSheets.push(sheet);
        style = (sheet.cssRules[0] as CSSStyleRule).style;
      }
      if (style) style.cssText = '';
      for (const [name, value] of set) style?.setProperty(name, String(value));
    },
  });
}

/** A CSS length, in which a bare number means pixels. */
export const length = (value: string | number): string =>
  /^[\d.]+$/.test(`${value}`) ? `${value}px` : `${value}`;
