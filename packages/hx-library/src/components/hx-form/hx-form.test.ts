import {
  click,
  detailsOf,
  doubleClick,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  itInChromium,
  mount,
  part,
  press,
  record,
  settle,
  shownText,
  type,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import '../hx-text-input/index.js';
import './index.js';

const fields = `<hx-text-input name="name" label="Name" required=""></hx-text-input>
  <input name="tags" value="a" aria-label="First tag"><input name="tags" value="b" aria-label="Second tag">
  <input name="address[city]" value="Nowhere" aria-label="City">
  <hx-button type="submit" name="op" value="send">Send</hx-button><button type="reset">Clear</button>`;

const layouts = {
  alone: (attributes, inner) => `<hx-form ${attributes}>${inner}</hx-form>`,
  'round a form': (attributes, inner) => `<hx-form ${attributes}><form>${inner}</form></hx-form>`,
  'round a novalidate form': (attributes, inner) =>
    `<hx-form ${attributes}><form novalidate="">${inner}</form></hx-form>`,
  'inside a form': (attributes, inner) => `<form><hx-form ${attributes}>${inner}</hx-form></form>`,
};

describe('hx-form', () => {
  elementSuite({
    tag: 'hx-form',
    markup: '<hx-form><hx-text-input label="Name"></hx-text-input></hx-form>',
    exercise: (host) => host.requestSubmit(),
  });

  itInChromium('submits once for a double click', async () => {
    const host = await fixture(
      '<hx-form><hx-button type="submit">Send</hx-button><button>Save</button></hx-form>',
    );
    const submits = record(host, 'hx-submit');
    for (const button of host.querySelectorAll('hx-button, button')) await doubleClick(button);
    expect(submits.length).to.equal(2);
  });

  for (const [layout, markup] of Object.entries(layouts))
    describe(layout, () => {
      async function draw(attributes = '', inner = fields) {
        const box = mount(markup(attributes, inner));
        await settle();
        const [host, name, send] = ['hx-form', '[name=name]', 'hx-button'].map((one) =>
          box.querySelector(one),
        );
        return {
          box,
          host,
          name,
          send,
          sent: record(box, 'hx-submit'),
          failed: record(box, 'hx-invalid'),
        };
      }

      it('stops an invalid submit, and then gives the values of a valid one', async () => {
        const { box, name, send, sent, failed } = await draw();
        const before = box.innerHTML;
        await click(send);
        expect(detailsOf(failed)).to.eql([
          { errors: [{ name: 'name', message: 'Fill in this field' }] },
        ]);
        expect([sent.length, hasFocus(name)]).to.eql([0, true]);
        await type('Ada');
        await press('Enter');
        const [{ valid, values, formData }, ...more] = detailsOf(sent);
        expect([valid, formData.get('name'), more]).to.eql([true, 'Ada', []]);
        expect(values).to.eql({
          name: 'Ada',
          tags: ['a', 'b'],
          'address[city]': 'Nowhere',
          op: 'send',
        });
        await until(() => box.innerHTML === before);
      });

      it('submits invalid values with novalidate', async () => {
        const { send, sent } = await draw('novalidate');
        await click(send);
        expect(detailsOf(sent).map(({ valid }) => valid)).to.eql([false]);
      });

      it('posts to its action unless hx-submit is cancelled', async () => {
        const { box, host, name, send } = await draw('action="/visits"');
        const seen = [];
        box.addEventListener('submit', (event) => {
          seen.push([
            event.defaultPrevented,
            event.target.method,
            event.target.getAttribute('action'),
          ]);
          event.preventDefault();
        });
        name.value = 'Ada';
        await click(send);
        host.addEventListener('hx-submit', (event) => event.preventDefault());
        host.requestSubmit();
        expect(seen).to.eql([false, true].map((stopped) => [stopped, 'post', '/visits']));
      });

      it('answers for its fields, and resets them', async () => {
        const { box, host, name, failed } = await draw();
        const resets = record(box, 'hx-reset');
        expect([host.checkValidity(), failed, host.getFormElements().length]).to.eql([
          false,
          [],
          4,
        ]);
        name.value = 'Ada';
        expect([host.reportValidity(), host.getFormData().get('name')]).to.eql([true, 'Ada']);
        await click(box.querySelector('button'));
        expect(name.value).to.equal('');
        host.reset();
        expect(resets).to.have.length(2);
      });

      it("puts a server's errors on their fields until each is edited", async () => {
        const { box, host, name, send, sent } = await draw();
        name.value = 'Ada';
        host.setErrors({
          issues: [
            { path: ['name'], message: 'Unknown' },
            { path: ['address', { key: 'city' }], message: 'Too far' },
            { message: 'Closed today' },
          ],
        });
        const summary = host.shadowRoot.firstElementChild;
        expect(shownText(part(name, 'error'))).to.equal('Unknown');
        expect(shownText(summary)).to.equal('There are 2 problems City: Too far Closed today');
        expect([hasFocus(summary), host.checkValidity()]).to.eql([true, false]);
        for (const field of [name, box.querySelector('[name^=address]')]) {
          field.focus();
          await type('x');
        }
        await click(send);
        expect([sent.length, shownText(summary), name.error]).to.eql([1, '', '']);
      });

      it("uses the page's summary for every error", async () => {
        const { box, host, name, send } = await draw(
          '',
          `<hx-error-summary></hx-error-summary>${fields}`,
        );
        const summary = box.querySelector('hx-error-summary');
        await click(send);
        expect([hasFocus(summary), shownText(summary)]).to.eql([
          true,
          'There is a problem Name: Fill in this field',
        ]);
        name.value = 'Ada';
        host.addEventListener('hx-submit', () =>
          host.setErrors([{ name: 'name', message: 'Unknown' }]),
        );
        await click(send);
        expect(shownText(summary)).to.equal('There is a problem Name: Unknown');
      });
    });

  it('sets and clears one error at a time, and focuses a lone one set with the rest', async () => {
    const host = await fixture(layouts.alone('', fields));
    const name = host.firstChild;
    host.setFieldError('name', 'Unknown');
    host.setFieldError('tags.1', 'Repeated');
    host.setFieldError('tags', '');
    expect([name.error, host.children[1].validity.valid, hasFocus(name)]).to.eql([
      'Unknown',
      true,
      false,
    ]);
    host.setErrors([{ name: 'name', message: 'Taken' }]);
    expect([name.error, hasFocus(name)]).to.eql(['Taken', true]);
    host.clearErrors();
    expect(name.error).to.equal('');
  });

  it("copes with fields named after a form's own members", async () => {
    const names = ['id', 'elements', 'reset', 'action', 'method', 'requestSubmit', '__proto__'];
    const host = await fixture(
      layouts.alone('', names.map((name) => `<input name="${name}" value="1">`).join('')),
    );
    const sent = record(host, 'hx-submit');
    host.requestSubmit();
    expect(Object.keys(sent[0].detail.values)).to.eql(names);
  });

  it('leaves a form in a dialog inside it, and its fields, to themselves', async () => {
    const host = await fixture(`<hx-form><input name="own" value="1">
      <dialog><form method="dialog"><input name="other" required></form></dialog></hx-form>`);
    const sent = record(host, 'hx-submit');
    host.requestSubmit();
    expect(detailsOf(sent).map(({ values }) => values)).to.eql([{ own: '1' }]);
  });

  it('submits by Enter, and shows errors, beside a field named "elements"', async () => {
    const host = await fixture(`<hx-form><form>${fields}<input name="elements"></form></hx-form>`);
    const [name, sent] = [host.querySelector('[name=name]'), record(host, 'hx-submit')];
    name.focus();
    await press('Enter');
    expect(shownText(part(name, 'error'))).to.equal('Fill in this field');
    await type('Ada');
    await press('Enter');
    expect(sent).to.have.length(1);
  });
});
