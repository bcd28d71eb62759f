import { baseTokens } from '@helixui/tokens/sheets';
import { LitElement, type PropertyDeclaration } from 'lit';
import { adopt } from './adopt.js';
import { asOnServer } from './hydration.js';

declare global {
  var litElementHydrateSupport: unknown;
}

/** The token sheets that every element adopts. */
export const pageTokens = [baseTokens];

/** The base of every element: design tokens, typed events, and a choice of when to render. */
export class HelixElement extends LitElement {
  /** The token sheets that the element's styles read, beyond those. */
  static tokens: readonly string[] = [];

  /**
   * Renders on connection and on every change after it, instead of once per microtask. It is for
   * elements whose state the page may read back, or build on, in the same tick.
   */
  static immediate?: boolean;

  #updating = false;

  override connectedCallback(): void {
    super.connectedCallback();
    const { tokens, immediate } = this.constructor as typeof HelixElement;
    const root = this.getRootNode() as ShadowRoot;
    // The document's sheets can't see a `data-theme` inside an application's shadow root.
    const inApp = root instanceof ShadowRoot && !(root.host instanceof HelixElement);
    for (const sheet of [...pageTokens, ...tokens]) {
      adopt(document, sheet);
      if (inApp) adopt(root, sheet);
    }
    if (immediate) this.flush();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (this.hasUpdated && (this.constructor as typeof HelixElement).immediate) this.flush();
  }

  /**
   * Renders a pending update now. It does nothing when called from within that update.
   * @internal
   */
  flush(): void {
    // Server-rendered children wait for their parent to hand them their properties.
    if (!this.hasAttribute('defer-hydration')) this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Without Lit's hydration support, what a server drew would stay beside what is drawn now.
    if (!globalThis.litElementHydrateSupport) this.shadowRoot?.replaceChildren();
    return super.createRenderRoot();
  }

  protected override performUpdate(): void {
    if (this.#updating) return;
    this.#updating = true;
    try {
      do {
        const hydrating = asOnServer(this);
        super.performUpdate();
        if (hydrating && this.hasUpdated) this.requestUpdate();
      } while (this.isUpdatePending && (this.constructor as typeof HelixElement).immediate);
    } finally {
      this.#updating = false;
    }
  }

  /** Sends a value or action event, which bubbles. Returns false if a listener cancelled it. */
  protected emit(type: string, detail?: unknown, init?: EventInit): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, ...init }),
    );
  }

  /** Sends an open, close, expand or like event, which stays on this element as a dialog's does. */
  protected emitLocal(type: string, detail?: unknown, init?: EventInit): boolean {
    return this.emit(type, detail, { bubbles: false, composed: false, ...init });
  }
}
