import {
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  fixture,
  mount,
  part,
  press,
  record,
  typesOf,
} from '../../../test/index.js';
import './index.js';

const markup = '<hx-toggle-button name="mine" value="yes" pressed="">Mine</hx-toggle-button>';

describe('hx-toggle-button', () => {
  elementSuite({ tag: 'hx-toggle-button', markup });

  it('toggles by key and by click, and posts while pressed', async () => {
    const form = await fixture(`<form>${markup}</form>`);
    const [button] = form.children;
    const [toggles, native] = [record(form, 'hx-toggle'), record(form, 'input', 'change')];
    button.focus();
    await press('Space');
    expect([entries(form), button.checked, part(button, 'button').ariaPressed]).to.eql([
      [],
      false,
      'false',
    ]);
    await click(button);
    expect(entries(form)).to.eql(['mine=yes']);
    expect(detailsOf(toggles)).to.eql([{ pressed: false }, { pressed: true }]);
    expect(typesOf(native)).to.eql(['input', 'change', 'input', 'change']);
  });

  it('matches `:state(pressed)` while it is pressed', async () => {
    const button = await fixture(markup);
    expect(button.matches(':state(pressed)')).to.equal(true);
    await click(button);
    expect(button.matches(':state(pressed)')).to.equal(false);
  });

  it('follows a script, a reset and Back in the same tick', () => {
    const form = mount(`<form>${markup}</form>`).firstChild;
    form.firstChild.pressed = false;
    expect(entries(form)).to.eql([]);
    form.reset();
    expect(entries(form)).to.eql(['mine=yes']);
    form.firstChild.formStateRestoreCallback('false');
    expect(entries(form)).to.eql([]);
  });

  it('stays as it is when the click is cancelled or a fieldset is disabled', async () => {
    const fieldset = await fixture(`<fieldset>${markup}</fieldset>`);
    fieldset.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(fieldset.firstChild);
    expect(fieldset.firstChild.pressed).to.equal(true);
    fieldset.disabled = true;
    await click(fieldset.firstChild);
    expect([fieldset.firstChild.pressed, fieldset.firstChild.type]).to.eql([true, 'checkbox']);
  });
});
