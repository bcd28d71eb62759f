import { setAttribute } from '../../core/dom.js';
import { safeUrl } from '../../core/url.js';

const settings = ['action', 'method', 'enctype', 'novalidate'];
const listed = 'input, select, textarea, button, fieldset';

const isListed = (element: Element) =>
  element.matches(listed) || 'formAssociated' in element.constructor;

/**
 * The native form that does an `hx-form`'s work: the one inside it, or the one round it. Where there
 * is neither, a hidden one is lent to the controls for as long as it is needed, because only a form
 * in their own tree can own them. The page's markup is as it was afterwards.
 */
export class NativeForm {
  readonly #host: HTMLElement;
  #loan: { form: HTMLFormElement; end: () => void } | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** The form as it is now, if there is one. */
  get current(): HTMLFormElement | null {
    return this.#loan?.form ?? this.#host.querySelector('form') ?? this.#host.closest('form');
  }

  /** Runs `action` with the form ready. */
  use<Result>(action: (form: HTMLFormElement) => Result): Result {
    const held = this.#loan;
    const loan = held ?? this.#lend();
    try {
      return action(loan.form);
    } finally {
      if (!held) loan.end();
    }
  }

  /** Keeps the form ready until the present event, and what the browser does about it, are over. */
  hold(): void {
    if (!this.#loan) setTimeout(this.#lend().end);
  }

  #lend() {
    const undo: (() => void)[] = [];
    const write = (element: Element, name: string, value: string) => {
      const before = element.getAttribute(name);
      undo.push(() => setAttribute(element, name, before));
      element.setAttribute(name, value);
    };

    const host = this.#host;
    const form = this.current ?? document.createElement('form');
    if (!form.parentNode) {
      const id = `hx-form-${Math.random().toString(36).slice(2)}`;
      Object.assign(form, { id, hidden: true });
      host.append(form);
      undo.push(() => Element.prototype.remove.call(form));
      for (const control of host.querySelectorAll(':not([form])'))
        if (isListed(control)) write(control, 'form', id);
    }
    for (const name of settings) {
      const value = host.getAttribute(name);
      if (value !== null && (name !== 'action' || safeUrl(value))) write(form, name, value);
    }

    // Unlike a native form, it posts unless it is told otherwise.
    if (form.matches('[action]:not([method])') && host.hasAttribute('action'))
      write(form, 'method', 'post');

    const end = () => {
      this.#loan = undefined;
      for (const step of undo.reverse()) step();
    };
    return (this.#loan = { form, end });
  }
}
