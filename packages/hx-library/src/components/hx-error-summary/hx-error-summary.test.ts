import {
  click,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  isShown,
  part,
  press,
  settle,
  shownText,
  submits,
  type,
} from '../../../test/index.js';
import '../hx-tabs/index.js';
import '../hx-text-input/index.js';
import './index.js';

const fields = `<hx-text-input name="name" label="Name" required></hx-text-input>
  <label>Ward <input name="ward" required></label>
  <fieldset><legend>Side</legend><input type="radio" name="side" required><input type="radio" name="side"></fieldset>
  <button>Send</button>`;
const links = (summary) => [...summary.shadowRoot.querySelectorAll('a')];
const labels = (summary) => links(summary).map((link) => shownText(link).split(':')[0]);

describe('hx-error-summary', () => {
  elementSuite({
    tag: 'hx-error-summary',
    markup: `<form><hx-error-summary errors='[{"message":"Try later"}]'></hx-error-summary></form>`,
  });

  it('lists the errors of a failed submit, takes focus, and leads to each field', async () => {
    const form = await fixture(`<form><hx-error-summary></hx-error-summary>${fields}</form>`);
    const summary = form.firstChild;
    form.checkValidity();
    expect(isShown(part(summary, 'summary'))).to.equal(false);
    await click(form.querySelector('button'));
    expect([hasFocus(summary), labels(summary)]).to.eql([true, ['Name', 'Ward', 'Side']]);
    expect(shownText(part(summary, 'heading'))).to.equal('There are 3 problems');
    await click(links(summary)[1]);
    expect(hasFocus(form.elements.ward)).to.equal(true);
  });

  it('follows the form that `for` names, until a good submit or a reset', async () => {
    const summary = await fixture(`<hx-error-summary for="f"></hx-error-summary>
      <form id="f"><hx-text-input label="Name" required></hx-text-input></form>`);
    const form = summary.nextElementSibling;
    submits(form);
    form.requestSubmit();
    form.reset();
    expect(labels(summary)).to.eql([]);
    form.requestSubmit();
    await press('Tab', 'Enter');
    await type('Ada');
    expect(labels(summary)).to.eql(['Name']);
    await press('Enter');
    expect(labels(summary)).to.eql([]);
  });

  it('stays out of it when one field reports alone', async () => {
    const form = await fixture(`<form><hx-error-summary></hx-error-summary>${fields}</form>`);
    form.elements.name.reportValidity();
    expect([labels(form.firstChild), hasFocus(form.elements.name)]).to.eql([[], true]);
  });

  it("shows a server's errors as text, and opens what hides their fields", async () => {
    const form = await fixture(`<form><hx-error-summary></hx-error-summary><hx-tabs>
      <hx-tab slot="tab">A</hx-tab><hx-tab slot="tab">B</hx-tab><hx-tab-panel></hx-tab-panel>
      <hx-tab-panel><details><input name="a[0]" aria-label="Dose"></details></hx-tab-panel></hx-tabs></form>`);
    const summary = form.firstChild;
    summary.errors = [{ name: 'a[0]', message: '<b>High' }, { message: 'Busy' }];
    await settle();
    expect(shownText(summary)).to.equal('There are 2 problems Dose: <b>High Busy');
    await click(links(summary)[0]);
    expect(hasFocus(form.querySelector('input'))).to.equal(true);
  });
});
