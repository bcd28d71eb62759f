import type { ReactiveController, ReactiveElement } from 'lit';
import { flatContains } from '../core/dom.js';
import { rememberFocus } from '../page/focus.js';
import { focusedElement } from '../page/focused.js';
import { lower, pushLayer, raise } from '../page/layers.js';
import type { Position } from '../page/placement.js';
import { position } from '../page/position.js';
import { guardDoubleClick } from './double-click.js';

export type DismissReason = 'escape' | 'outside';

export interface OverlayOptions {
  /** Whether the surface should be showing. It is read after each render. */
  open: () => boolean;
  anchor: () => HTMLElement | null | undefined;
  position: () => Position;
  /**
   * The user asked to close it: by Escape, or by pressing or moving focus outside the host. Without
   * this, the surface leaves Escape to whatever is beneath it.
   */
  onDismiss?: (reason: DismissReason) => void;
  /** The surface has been shown or hidden. */
  onToggle?: (open: boolean) => void;
  /** Starts more work on a surface that has been placed, and returns what stops it. */
  track?: (surface: HTMLElement, anchor: HTMLElement) => (() => void) | undefined;
}

/**
 * Floats the host's `<div id="surface" class="floating" popover="manual" hidden>` beside an anchor:
 * in the top layer, kept on screen, closed innermost first, and giving focus back.
 */
export class OverlayController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: OverlayOptions;
  #shown: { anchor: HTMLElement; hide: () => void } | undefined;
  #placed: { key: string; stop: () => void } | undefined;
  #reportedOpen = false;

  constructor(host: ReactiveElement, options: OverlayOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    guardDoubleClick(host);
  }

  get surface(): HTMLElement {
    return this.#host.shadowRoot?.getElementById('surface') as HTMLElement;
  }

  /** Places the surface afresh at the next update. */
  invalidate(): void {
    this.#placed?.stop();
    this.#placed = undefined;
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#shown?.hide();
  }

  hostUpdated(): void {
    const { open, anchor: findAnchor, onToggle } = this.#options;
    if (!this.#host.isConnected) return;
    const anchor = (open() && findAnchor()) || undefined;
    if (this.#shown?.anchor !== anchor) this.#shown?.hide();
    if (anchor) this.#place(anchor);
    if (this.#reportedOpen === !!anchor) return;
    this.#reportedOpen = !!anchor;
    onToggle?.(!!anchor);
  }

  /** Showing a popover lays it out, so its position goes first, or it would be laid out twice. */
  #place(anchor: HTMLElement): void {
    const where = this.#options.position();
    const key = JSON.stringify(where);
    if (this.#shown && key === this.#placed?.key) return;
    this.#placed?.stop();
    const stops: ((() => void) | undefined)[] = [position(this.surface, anchor, where)];
    if (!this.#shown) this.#show(anchor);
    stops.push(this.#options.track?.(this.surface, anchor));
    this.#placed = { key, stop: () => stops.forEach((stop) => stop?.()) };
  }

  #show(anchor: HTMLElement): void {
    const { surface } = this;
    const host = this.#host;
    const { onDismiss } = this.#options;
    const giveFocusBack = rememberFocus(surface, anchor);
    const dropLayer =
      onDismiss && pushLayer({ host, surface, onEscape: () => onDismiss('escape') });
    const listening = new AbortController();
    const onOutside = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(host) && !path.includes(anchor)) onDismiss?.('outside');
    };
    // Focus that moves within an application's shadow root is only reported there.
    for (const root of [host.ownerDocument, host.getRootNode()])
      for (const type of ['pointerdown', 'focusin'])
        root.addEventListener(type, onOutside, { capture: true, signal: listening.signal });
    surface.hidden = false;
    raise(surface, anchor);

    const close = () => {
      lower(surface);
      surface.hidden = true;
    };
    const hide = () => {
      this.#placed?.stop();
      this.#shown = this.#placed = undefined;
      listening.abort();
      dropLayer?.();
      if (flatContains(surface, focusedElement(host))) giveFocusBack(close);
      else close();
    };
    this.#shown = { anchor, hide };
  }
}
