import { HelixBrandRegistry } from '@helixui/tokens/brand-registry';
import { baseTokens, commonTokens, extendedTokens, toneTokens } from '@helixui/tokens/sheets';
import { html, nothing, unsafeCSS } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { baseStyles } from '../../styles/base.js';
import { themeStyles } from './hx-theme.styles.js';

const themes = ['light', 'dark', 'high-contrast', 'auto'] as const;
const motions = ['full', 'reduced', 'none'] as const;
const densities = ['comfortable', 'compact', 'spacious'] as const;
export type Theme = (typeof themes)[number];
export type ThemeMotion = (typeof motions)[number];
export type ThemeDensity = (typeof densities)[number];

/** How long a script has to register a brand before its absence is reported, in milliseconds. */
const grace = 1000;

/**
 * Themes nest. One that names no brand, density or motion keeps those of the page around it.
 *
 * @tag hx-theme
 * @summary Gives its content a colour theme, a brand, a density and a motion setting.
 * @slot - The themed content.
 * @csspart base - The box that carries the theme's background. Put padding here.
 */
export class HelixTheme extends HelixElement {
  static override tokens = [toneTokens, extendedTokens];
  static override styles = [
    unsafeCSS(baseTokens + commonTokens + toneTokens + extendedTokens),
    baseStyles,
    themeStyles,
  ];

  /** The colours. `auto` follows the user's system setting. */
  @property({ oneOf: themes }) theme!: Theme;

  /** The name of a brand in `HelixBrandRegistry`. It may be registered later. */
  @property() brand!: string;

  /** Turns transitions off. `full` never overrides a user who asked for reduced motion. */
  @property({ oneOf: motions }) motion!: ThemeMotion;

  /** The height of controls. */
  @property({ oneOf: densities }) density!: ThemeDensity;

  /** The theme on screen, with `auto` resolved. */
  get effectiveTheme(): Exclude<Theme, 'auto'> {
    if (this.theme !== 'auto') return this.theme;
    const dark = 'matchMedia' in globalThis && matchMedia('(prefers-color-scheme: dark)').matches;
    return dark ? 'dark' : 'light';
  }

  #unsubscribe?: () => void;
  #warning?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unsubscribe = HelixBrandRegistry.subscribe(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    clearTimeout(this.#warning);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // Spelling out a default changes no property, but ends what was inherited.
    this.requestUpdate();
  }

  #unlessInherited(name: 'density' | 'motion', initial: string) {
    return this[name] !== initial || this.hasAttribute(name) ? this[name] : nothing;
  }

  protected override render() {
    return html`<div
      part="base"
      data-theme=${this.theme}
      data-density=${this.#unlessInherited('density', densities[0])}
      data-motion=${this.#unlessInherited('motion', motions[0])}
    >
      <slot></slot>
    </div>`;
  }

  protected override updated(): void {
    const { brand } = this;
    const tokens = HelixBrandRegistry.getBrandTokens(brand);
    // Set through the CSSOM, which a Content Security Policy allows where it forbids `style`.
    const { style } = this.renderRoot.querySelector('div') as HTMLElement;
    for (const name of [...style]) style.removeProperty(name);
    for (const [name, value] of Object.entries(tokens ?? {})) style.setProperty(name, value);

    clearTimeout(this.#warning);
    if (brand && !tokens) {
      const message = `hx-theme: no brand "${brand}" is registered in HelixBrandRegistry.`;
      this.#warning = setTimeout(() => console.warn(message), grace);
    }
  }
}
