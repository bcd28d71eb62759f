// The floor for our API: its slots, parts and form membership in Lit, with no styles or behaviour.
// The templates are kept on one line, as white space would add nodes that the build leaves out.
import { html, LitElement, type TemplateResult } from 'lit';

function define(tag: string, render: (label: string) => TemplateResult) {
  customElements.define(
    tag,
    class extends LitElement {
      static formAssociated = true;
      static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

      constructor() {
        super();
        this.attachInternals();
      }

      override render() {
        return render(this.getAttribute('label') ?? '');
      }
    },
  );
}

// prettier-ignore
const messages = html`<div><slot name="help-text"><slot name="help"></slot></slot></div><div aria-live="polite"><slot name="error"></slot></div>`;

// prettier-ignore
define('only-button', () => html`<button><slot name="prefix"></slot><span><slot></slot></span><slot name="suffix"></slot></button>`);
// prettier-ignore
define('only-checkbox', () => html`<div><label><input type="checkbox" /><span><slot name="label"></slot><slot></slot></span></label>${messages}</div>`);
// prettier-ignore
define('only-input', (label) => html`<div><label for="control"><slot name="label">${label}</slot></label>${messages}<div><slot name="prefix"></slot><input id="control" /><slot name="suffix"></slot></div></div>`);
