// Import it first in a test under jsdom, which lacks these. It adds only what is missing.
// jsdom doesn't let a custom element into a form, so `FormData` holds none of our controls there.

const nothing = () => undefined;

function supply(target: object, members: object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (!(name in target)) Object.defineProperty(target, name, member);
}

interface Kept {
  host: HTMLElement;
  flags: ValidityStateFlags;
  message: string;
}
const kept = new WeakMap<object, Kept>();
const stateOf = (internals: object) => kept.get(internals) as Kept;

const { attachInternals } = HTMLElement.prototype;
HTMLElement.prototype.attachInternals = function () {
  const internals = attachInternals.call(this);
  kept.set(internals, { host: this, flags: {}, message: '' });
  return internals;
};

function checkValidity(this: ElementInternals): boolean {
  const valid = !this.willValidate || this.validity.valid;
  if (!valid) stateOf(this).host.dispatchEvent(new Event('invalid', { cancelable: true }));
  return valid;
}

supply(ElementInternals.prototype, {
  checkValidity,
  reportValidity: checkValidity,
  setFormValue: nothing,
  setValidity(flags: ValidityStateFlags, message = '') {
    Object.assign(stateOf(this), { flags, message });
  },
  get form() {
    return stateOf(this).host.closest('form');
  },
  get validity() {
    const { flags, message } = stateOf(this);
    return { ...flags, valid: !message };
  },
  get validationMessage() {
    return stateOf(this).message;
  },
  get willValidate() {
    return !stateOf(this).host.matches('[disabled], [readonly]');
  },
});

supply(HTMLDialogElement.prototype, {
  showModal(this: HTMLDialogElement) {
    this.open = true;
  },
  close(this: HTMLDialogElement) {
    this.open = false;
  },
});
supply(Element.prototype, {
  scrollIntoView: nothing,
  scrollTo: nothing,
  scrollBy: nothing,
  getAnimations: () => [],
});
supply(CSS, { supports: () => false });

class Observer {
  observe = nothing;
  unobserve = nothing;
  disconnect = nothing;
}
supply(globalThis, { ResizeObserver: Observer, IntersectionObserver: Observer });

export {};
