// The least that a Lit element can do around each native control.
import { css, html, LitElement, type TemplateResult } from 'lit';

function define(tag: string, render: (label: string) => TemplateResult) {
  customElements.define(
    tag,
    class extends LitElement {
      static override properties = { label: {} };
      static override styles = css`
        :host {
          display: inline-block;
        }
      `;
      declare label: string;

      override render() {
        return render(this.label);
      }
    },
  );
}

const options = Array.from({ length: 10 }, (_, i) => html`<option>Option ${i}</option>`);

define('bare-button', () => html`<button><slot></slot></button>`);
define('bare-input', (label) => html`<label>${label}<input /></label>`);
define('bare-checkbox', () => html`<label><input type="checkbox" /><slot></slot></label>`);
define(
  'bare-select',
  (label) =>
    html`<label
      >${label}<select>
        ${options}
      </select></label
    >`,
);
