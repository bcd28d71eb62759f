import { baseTokens } from '@helixui/tokens/sheets';
import { LitElement, type CSSResult, type PropertyDeclaration, type PropertyValues } from 'lit';
import { adopt } from './adopt.js';
import { ownClasses } from './define.js';
import { asOnServer } from './hydration.js';

declare global {
  var litElementHydrateSupport: unknown;
}

/** The token sheets that every element adopts. */
export const pageTokens = [baseTokens];

type Guard = (root: ShadowRoot, draw: () => void) => void;
let guard: Guard = (_, draw) => draw();

/** Has every element render through `around` from now on. */
export function guardRenders(around: Guard): void {
  guard = around;
}

/** The base of every element: design tokens, typed events, and a choice of when to render. */
export class HelixElement extends LitElement {
  /** The token sheets that the element's styles read, beyond those. */
  static tokens: readonly string[] = [];

  /**
   * Renders on connection and on every change after it, instead of once per microtask. It is for
   * elements whose state the page may read back, or build on, in the same tick.
   */
  static immediate?: boolean;

  /**
   * A constructor may not write an attribute, and nothing tells when a subclass's has ended.
   * @internal
   */
  mayBeConstructing = !ownClasses.has(this.constructor);

  #updating?: boolean;

  constructor() {
    super();
    if (this.mayBeConstructing) queueMicrotask(() => (this.mayBeConstructing = false));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const root = this.getRootNode() as Document | ShadowRoot;
    // The document's sheets can't see a `data-theme` inside an application's shadow root.
    const inApp =
      root !== this.ownerDocument && !((root as ShadowRoot).host instanceof HelixElement);
    for (const sheet of [...pageTokens, ...(this.constructor as typeof HelixElement).tokens]) {
      adopt(this.ownerDocument, sheet);
      if (inApp) adopt(root, sheet);
    }
    if ((this.constructor as typeof HelixElement).immediate) this.flush();
  }

  /**
   * A shadow root loses its sheets as it moves to another document.
   * @internal
   */
  adoptedCallback(): void {
    const root = this.shadowRoot;
    if (!root) return;
    root.adoptedStyleSheets = [];
    for (const style of (this.constructor as typeof HelixElement).elementStyles)
      adopt(root, (style as CSSResult).cssText);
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
    if (this.isUpdatePending && !this.hasAttribute('defer-hydration')) this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Without Lit's hydration support, what a server drew would stay beside what is drawn now.
    if (!globalThis.litElementHydrateSupport) this.shadowRoot?.replaceChildren();
    if (this.ownerDocument === document) return super.createRenderRoot();
    // Lit's sheets belong to the document that loaded it, and another refuses them.
    const root =
      this.shadowRoot ??
      this.attachShadow((this.constructor as typeof HelixElement).shadowRootOptions);
    this.adoptedCallback();
    return root;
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

  protected override update(changed: PropertyValues): void {
    guard(this.renderRoot as ShadowRoot, () => super.update(changed));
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
