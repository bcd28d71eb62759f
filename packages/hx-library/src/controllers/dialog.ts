import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { setAttribute, textOf, windowOf } from '../core/dom.js';
import { focusFirst, rememberFocus, tabStops } from '../page/focus.js';
import { focusedElement } from '../page/focused.js';
import { lower, pushLayer, raise } from '../page/layers.js';
import { inertAround, lockScroll } from '../page/lock.js';
import { guardDoubleClick } from './double-click.js';

/** The most characters of content that are read out as a dialog opens: a few sentences. */
const shortText = 300;

export interface DialogOptions {
  /** Whether the dialog should be showing. It is read after each render. */
  open: () => boolean;
  modal: () => boolean;
  /** A selector for elements outside a modal that may still take focus. */
  allowOutside?: () => string;
  /** Whether, while not modal, it stays in the page's layout and out of the top layer. */
  inPlace?: () => boolean;
  /** The id of what describes it. Without one, its content does if that is short and no form. */
  describedBy?: () => string;
  /** Focus is about to move in. Return `false` to see to that yourself. */
  onInitialFocus?: () => boolean;
  /** The user asked to close it. */
  onDismiss: (reason: 'escape' | 'backdrop') => void;
  /** The browser closed it without asking. */
  onForcedClose: () => void;
  /** It has been shown or hidden. Moving the host while it is open is neither. */
  onToggle: (open: boolean) => void;
}

/**
 * Shows the host's native `<dialog>`, laid out as `dialogStyles` says, modal or not: above the
 * page, closed innermost first, with focus moved in, kept in while modal, and given back.
 */
export class DialogController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: DialogOptions;
  #shown: { modal: boolean; hide: () => void } | undefined;
  #reportedOpen = false;

  constructor(host: ReactiveElement, options: DialogOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    guardDoubleClick(host);
  }

  get dialog(): HTMLDialogElement {
    return this.#host.renderRoot.querySelector('dialog') as HTMLDialogElement;
  }

  /** Wraps the dialog's content in the stops that take Tab round from one end to the other. */
  trap(content: unknown): TemplateResult {
    // `onfocus` is how axe tells a guard, which never keeps focus, from a hidden control.
    const guard = (last: boolean) =>
      html`<span
        class="guard"
        tabindex="0"
        aria-hidden="true"
        ?hidden=${!this.#options.modal()}
        .onfocus=${() => this.#wrapFocus(last)}
      ></span>`;
    return html`${guard(false)}${content}${guard(true)}`;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#shown?.hide();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const open = this.#options.open();
    const modal = this.#options.modal();
    if (!open || this.#shown?.modal !== modal) this.#shown?.hide();
    if (open && !this.#shown) this.#show(modal);
    if (open) this.#describe();
    if (open !== this.#reportedOpen) this.#options.onToggle((this.#reportedOpen = open));
  }

  #describe(): void {
    const body = this.dialog.querySelector('.body') as HTMLElement;
    const { length } = textOf(body);
    const brief =
      length &&
      length <= shortText &&
      !tabStops(body).some((stop) => stop.matches('input,select,textarea'));
    setAttribute(
      this.dialog,
      'aria-describedby',
      this.#options.describedBy?.() || (brief ? 'body' : null),
    );
  }

  get #stops(): HTMLElement[] {
    return tabStops(this.dialog).filter((stop) => !stop.matches('.guard'));
  }

  /** Not while it opens, when the browser tries the first stop by itself. */
  #wrapFocus(toStart: boolean): void {
    if (this.#shown) focusFirst([...(toStart ? this.#stops : this.#stops.reverse()), this.dialog]);
  }

  #show(modal: boolean): void {
    const { dialog } = this;
    const { allowOutside, inPlace, onDismiss, onInitialFocus } = this.#options;
    const allowed = modal ? allowOutside?.() : '';
    const giveFocusBack = rememberFocus(dialog);
    const undo = [
      pushLayer({ host: this.#host, surface: dialog, modal, onEscape: () => onDismiss('escape') }),
      this.#listen(modal),
    ];
    if (modal) undo.push(lockScroll(windowOf(this.#host)));
    // Out of the top layer, which would cover the popup that is being allowed for.
    if (allowed) undo.push(inertAround(dialog, allowed));
    dialog.toggleAttribute('data-scrim', !!allowed);
    const floats = !modal && !inPlace?.();
    dialog.popover = floats ? 'manual' : null;
    if (modal && !allowed) dialog.showModal();
    else {
      if (floats) raise(dialog);
      dialog.open = true;
    }
    if (onInitialFocus?.() ?? true) this.#focusInside();

    const hide = () => {
      this.#shown = undefined;
      giveFocusBack(() => {
        for (const step of undo) step();
        lower(dialog);
        dialog.close();
      });
      const field = focusedElement(dialog);
      if (modal && field?.matches(':read-write'))
        import('../page/restate-focus.js').then(
          (module) => module.restateFocus(field),
          console.error,
        );
    };
    this.#shown = { modal, hide };
  }

  /** Long content starts at its top, on the scroller, and not at a control far down it. */
  #focusInside(): void {
    const { dialog } = this;
    // Children that arrive with an open dialog are otherwise upgraded after it.
    customElements.upgrade(this.#host);
    const body = dialog.querySelector('.body') as HTMLElement;
    const footer = dialog.querySelector('.footer');
    const controls = [...tabStops(body), ...(footer ? tabStops(footer) : []), ...this.#stops];
    const scrolls = body.scrollHeight > body.clientHeight + 1;
    setAttribute(body, 'tabindex', scrolls ? '0' : null);
    const autofocus = this.#host.querySelectorAll<HTMLElement>('[autofocus]');
    focusFirst([...autofocus, ...(scrolls ? [body] : controls), dialog]);
  }

  #listen(modal: boolean): () => void {
    const { dialog } = this;
    const { onDismiss, onForcedClose } = this.#options;
    const listening = new AbortController();
    const on = (type: string, listener: (event: Event) => unknown) =>
      // A file chooser's `cancel` bubbles here too, as do presses on the content.
      dialog.addEventListener(type, (event) => event.target === dialog && listener(event), {
        signal: listening.signal,
      });
    on('cancel', (event) => {
      event.preventDefault();
      if (event.cancelable) onDismiss('escape');
    });
    on('close', () => dialog.open || onForcedClose());
    // Both ends of the press must be on the backdrop: dragging a selection out of it is no click.
    let pressed: EventTarget | null;
    dialog.addEventListener('pointerdown', ({ target }) => (pressed = target), {
      capture: true,
      signal: listening.signal,
    });
    on('click', () => {
      if (modal && pressed === dialog) onDismiss('backdrop');
    });
    return () => listening.abort();
  }
}
