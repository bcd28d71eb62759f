import { toneTokens } from '@helixui/tokens/sheets';
import { css, html, nothing, type ReactiveElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { encode } from 'uqr';
import type { LazyView } from '../../bases/lazy.js';
import { warn } from '../../core/warn.js';
import { localize } from '../../i18n/messages.js';
import { messages } from './view.messages.js';

type Host = ReactiveElement & { value: string; label: string };

/** The modules, with the quiet zone of four that scanners need. Only the longest texts get less correction. */
function modulesOf(text: string): boolean[][] | undefined {
  for (const ecc of ['M', 'L'] as const)
    try {
      return encode(text, { ecc, border: 4, boostEcc: true }).data;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  return undefined;
}

const pathOf = (modules: boolean[][]) =>
  modules.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');

export class QrView implements LazyView {
  readonly tokens = [toneTokens];
  readonly styles = [
    css`
      svg {
        display: block;
        forced-color-adjust: none;
      }
      p {
        margin: 0;
        color: var(--hx-color-error-text);
      }
    `,
  ];
  readonly #host: Host;
  readonly #onError: (message: string) => void;
  readonly #t;
  #drawn: { value: string; modules: boolean[][] | undefined } | undefined;

  constructor(host: Host, onError: (message: string) => void) {
    this.#host = host;
    this.#onError = onError;
    this.#t = localize(host, messages);
  }

  render(): unknown {
    const { value, label } = this.#host;
    if (!value) return nothing;
    if (value !== this.#drawn?.value) {
      this.#drawn = { value, modules: modulesOf(value) };
      if (!this.#drawn.modules) {
        const message = `value is ${new Blob([value]).size} bytes long, and a QR code holds 2953.`;
        warn(this.#host, message);
        this.#onError(message);
      }
    }
    const { modules } = this.#drawn;
    if (!modules) return html`<p part="problem" role="alert">${this.#t('qrCode.tooLong')}</p>`;
    // Not the theme's colours: many scanners can't read light on dark.
    return html`<svg
      part="code"
      role="img"
      aria-label=${label || this.#t('qrCode.label')}
      viewBox="0 0 ${modules.length} ${modules.length}"
      shape-rendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path fill="#000" d=${guard([modules], () => pathOf(modules))} />
    </svg>`;
  }
}
