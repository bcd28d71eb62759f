import { expect } from 'chai';
import { detailsOf, entries, fixture, record } from '../fixture.js';
import { click, press } from '../user.js';
import { formControlSuite } from './form-control.js';

/** What a control that posts as a checkbox must do. */
export function toggleSuite(tag) {
  formControlSuite({
    ours: (attributes, filled) => `<${tag} ${attributes} ${filled ? 'checked' : ''}></${tag}>`,
    native: (attributes, filled) =>
      `<input type="checkbox" ${attributes} ${filled ? 'checked' : ''}>`,
    edit: () => press('Space'),
    assign: (field) => (field.checked = !field.hasAttribute('checked')),
  });

  describe('as a toggle', () => {
    const draw = () => fixture(`<form><${tag} name="a" value="yes"><b>Agree</b></${tag}></form>`);

    it('turns on and off with one click on its label each', async () => {
      const form = await draw();
      const [clicks, changes] = [record(form, 'click'), record(form, 'hx-change')];
      await click(form.querySelector('b'));
      expect(entries(form)).to.eql(['a=yes']);
      form.firstChild.click();
      expect(clicks).to.have.length(2);
      expect(detailsOf(changes)).to.eql(
        [true, false].map((checked) => ({ checked, value: 'yes' })),
      );
    });

    it('matches `:state(checked)` while it is on', async () => {
      const form = await draw();
      await click(form.querySelector('b'));
      expect(form.firstChild.matches(':state(checked)')).to.equal(true);
      form.reset();
      expect(form.firstChild.matches(':state(checked)')).to.equal(false);
    });

    it('stays as it was when the click is cancelled', async () => {
      const form = await draw();
      form.addEventListener('click', (event) => event.preventDefault());
      await click(form.querySelector('b'));
      expect([form.firstChild.checked, form.firstChild.control.checked]).to.eql([false, false]);
    });

    it('is already checked inside a change listener, and can be set back there', async () => {
      const form = await draw();
      const seen = [];
      form.addEventListener('change', ({ target }) => {
        seen.push(target.checked);
        target.checked = false;
      });
      await click(form.querySelector('b'));
      expect([seen, entries(form), form.firstChild.control.checked]).to.eql([[true], [], false]);
    });
  });
}
