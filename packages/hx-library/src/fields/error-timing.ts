import type { ReactiveElement } from 'lit';
import { elementsOf } from '../bases/form-methods.js';
import { windowOf } from '../core/dom.js';
import { hearInWindow } from '../core/events.js';

type Validatable = HTMLElement & Pick<HTMLInputElement, 'form' | 'validity' | 'willValidate'>;
type Host = ReactiveElement & Validatable;

let checking = false;
let alone = false;
/** Whether a mouse button is down. */
let pressed = false;
const watchedForms = new WeakSet<HTMLFormElement>();

const trackPress = ({ type }: Event) => (pressed = type === 'mousedown');
const releases = ['mouseup', 'dragend', 'keydown'] as const;

/** Follows the mouse button in a field's window, for an error to wait until it is up. */
export const trackPresses = (field: Element): void =>
  hearInWindow(field, ['mousedown', ...releases], trackPress);

/** Runs a validity check whose `invalid` events must not show errors or move focus. */
export function checkQuietly(check: () => boolean): boolean {
  const outer = checking;
  checking = true;
  try {
    return check();
  } finally {
    checking = outer;
  }
}

/** Whether the `invalid` event being sent comes from `checkValidity()` and not from a report. */
export const isQuietCheck = (): boolean => checking;

/** Runs a report of one field's validity, whatever the rest of its form holds. */
export function reportAlone(report: () => boolean): boolean {
  alone = true;
  const valid = report();
  alone = false;
  return valid;
}

/** Whether the `invalid` event being sent may be the only one. Only our own fields tell. */
export const mayReportAlone = (field: Element): boolean => alone || !('showsError' in field);

/**
 * A submit and a `checkValidity()` send the same `invalid` events. Pages call the latter on every
 * key, so it is wrapped to tell the two apart.
 */
export function watchForm(form: HTMLFormElement): void {
  if (watchedForms.has(form)) return;
  watchedForms.add(form);
  const check = form.checkValidity.bind(form);
  form.checkValidity = () => checkQuietly(check);
}

const fails = (field: Validatable) => field.willValidate && !field.validity.valid;
const reports = new WeakMap<HTMLFormElement, Validatable[]>();

/**
 * The invalid fields of a form, one of which is being reported. A report goes through them in
 * order, so they are found at the first, and not again for each of the rest.
 */
export function invalidWith(field: Element, form: HTMLFormElement): Validatable[] {
  let invalid = reports.get(form) ?? [];
  const [first] = invalid;
  if (invalid.indexOf(field as Validatable) < 1 || first?.form !== form || !fails(first))
    reports.set(form, (invalid = (elementsOf(form) as Validatable[]).filter(fails)));
  return invalid;
}

/** An error that appears between press and release moves the page, and the click would miss. */
function afterPress(view: Window, action: () => void): void {
  if (!pressed) return action();
  const waiting = new AbortController();
  const release = () => {
    waiting.abort();
    setTimeout(action);
  };
  for (const type of releases)
    view.addEventListener(type, release, { capture: true, signal: waiting.signal });
}

/** Decides when a field's error may show: after an edit and a blur, or after a submit. */
export class ErrorTiming {
  /** What brought the error out, while it shows. */
  shownBy: 'blur' | 'report' | undefined;
  edited = false;

  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The user has changed the value, so the next blur counts. */
  noteEdit(): void {
    this.edited = true;
    this.#host.addEventListener('focusout', this);
  }

  /** The value has become invalid, so a submit may report it. */
  awaitReport(): void {
    this.#host.addEventListener('invalid', this);
  }

  handleEvent(event: FocusEvent): void {
    const host = this.#host;
    if (event.type === 'invalid') {
      if (checking) return;
      this.#show('report');
      if (!event.defaultPrevented) this.#takeOverReport(event);
    } else if (this.edited && !host.contains(event.relatedTarget as Node | null)) {
      afterPress(windowOf(host), () => this.edited && this.#show('blur'));
    }
  }

  reset(): void {
    this.edited = false;
    this.shownBy = undefined;
  }

  #show(cause: 'blur' | 'report'): void {
    this.shownBy ??= cause;
    this.#host.requestUpdate();
  }

  /**
   * The inline error replaces the browser's bubble, and so must move focus too. If a native field
   * is invalid as well, the browser would then focus that one, so it keeps the whole job.
   */
  #takeOverReport(event: Event): void {
    const host = this.#host;
    const invalid = host.form && !alone ? invalidWith(host, host.form) : [host].filter(fails);
    if (invalid.some((field) => !field.shadowRoot)) return;
    event.preventDefault();
    if (invalid[0] === host) host.focus();
  }
}
