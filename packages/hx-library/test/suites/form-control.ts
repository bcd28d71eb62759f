import { expect } from 'chai';
import { accessibleNodes } from '../a11y.js';
import { errorOf } from '../field.js';
import {
  entries,
  internalsOf,
  itInChromium,
  mount,
  record,
  settle,
  stub,
  submits,
  typesOf,
} from '../fixture.js';
import { click, focusedElement, hasFocus, press } from '../user.js';

/**
 * Runs the same steps on our control and on the native one, and expects the same of both.
 *
 * - `ours(attributes, filled)`, `native(attributes, filled)`: markup. With `filled` it has a
 *   default value, and without it none. Ours has no label of its own.
 * - `edit(field)`: changes the focused field with real keys, to a valid value that isn't the default.
 * - `assign(field)`: does the same by script.
 * - `events`: what one `edit` and a blur send, where the native control's own list is no guide.
 * - `canBeEmpty: false`: it always has a value, as a slider has.
 * - `restores: false`: its value doesn't come back after Back, as a secret's doesn't.
 * - `submitsOnEnter`: Enter in it submits the form.
 */
export function formControlSuite(options) {
  const {
    edit,
    assign,
    events,
    canBeEmpty = true,
    restores = true,
    submitsOnEnter = false,
  } = options;

  function build(markup, { attributes = '', filled = false, wrap = (field) => field } = {}) {
    const field = markup(`name="field" ${attributes}`, filled);
    const box = mount(
      `<form id="form">${wrap(field)}<button id="go">Send</button></form><button>After</button>`,
    );
    const form = box.querySelector('form');
    return { box, form, field: box.querySelector('[name=field]'), posts: submits(form) };
  }

  const editAndLeave = async ({ box, field }) => {
    field.focus();
    await edit(field);
    box.lastElementChild.focus();
    await settle();
  };

  /** `steps` calls `see()` to note the form's state. Returns what was seen of ours. */
  async function compare(setUp, steps) {
    const [native, ours] = [[], []];
    for (const [markup, seen] of [
      [options.native, native],
      [options.ours, ours],
    ]) {
      const page = build(markup, setUp);
      const { form, field } = page;
      const see = (more) => {
        const { willValidate, validity } = field;
        const missing = willValidate && validity.valueMissing;
        seen.push({ entries: entries(form), valid: form.checkValidity(), missing, ...more });
      };
      await steps({ ...page, see });
      page.box.remove();
    }
    expect(ours).to.eql(native);
    return ours;
  }

  describe('as a form control', () => {
    it("posts its default and a script's value in the same tick, with no event", async () => {
      const [before, after] = await compare({ filled: true }, ({ form, field, see }) => {
        const sent = record(form, 'input', 'change', 'hx-input', 'hx-change');
        see({ inForm: field.form === form, listed: [...form.elements].includes(field) });
        assign(field);
        see({ sent: typesOf(sent) });
      });
      expect(after.entries).not.to.eql(before.entries);
    });

    it('keeps a value assigned before it is connected or defined', async () => {
      await compare({}, ({ form, field, see }) => {
        const template = document.createElement('template');
        template.innerHTML = field.outerHTML;
        const early = template.content.firstElementChild;
        assign(early);
        field.replaceWith(early);
        see({ inForm: early.form === form });
      });
    });

    it("sends a user's edit as `input` and `change`, with the form already up to date", async () => {
      await compare({}, async (page) => {
        const { form, field, see } = page;
        const sent = record(form, 'input', 'change');
        const custom = record(form, 'hx-change');
        let atChange;
        form.addEventListener('change', () => (atChange = entries(form)));
        const markup = field.outerHTML;
        await editAndLeave(page);
        see({ atChange, sameMarkup: field.outerHTML === markup, sent: events ?? typesOf(sent) });
        if (!field.shadowRoot) return;
        if (events) expect(typesOf(sent)).to.eql(events);
        expect(sent.every(({ target }) => target === field)).to.equal(true);
        expect(custom).to.have.length(typesOf(sent).filter((type) => type === 'change').length);
        expect(custom).not.to.be.empty;
      });
    });

    it('goes back to its default on reset', async () => {
      const [first, edited, last] = await compare({ filled: true }, async (page) => {
        page.see();
        assign(page.field);
        page.see();
        page.form.reset();
        page.see();
      });
      expect(edited).not.to.eql(first);
      expect(last).to.eql(first);
    });

    it('keeps its own `disabled` apart from that of a fieldset', async () => {
      const wrap = (field) => `<fieldset>${field}</fieldset>`;
      for (const attributes of ['', 'disabled'])
        await compare({ wrap, attributes, filled: true }, ({ form, field, see }) => {
          for (const disabled of [true, false]) {
            form.querySelector('fieldset').disabled = disabled;
            field.focus();
            see({ own: field.disabled, checked: field.willValidate, focus: hasFocus(field) });
          }
        });
    });

    it('belongs to the form that its `form` attribute names', async () => {
      await compare({ filled: true, attributes: 'form="form"' }, ({ box, form, see }) => {
        box.append(...[...form.children].slice(0, -1));
        see();
      });
    });

    it('posts under a new name at once, and nothing with no name', async () => {
      const { form, field } = build(options.ours, { filled: true });
      const before = entries(form);
      field.name = 'other';
      expect(entries(form)).to.eql(before.map((entry) => entry.replace('field', 'other')));
      field.removeAttribute('name');
      expect(entries(form)).to.eql([]);
    });

    it('blocks a submit with a custom error until that is cleared', async () => {
      await compare({ filled: true }, ({ form, field, posts, see }) => {
        for (const message of ['Ask the pharmacy', '']) {
          field.setCustomValidity(message);
          form.requestSubmit();
          const { validationMessage, validity } = field;
          see({ validationMessage, custom: validity.customError, posts: posts.length });
        }
      });
    });

    it('shows a set `error` at once, and lets the form go after an edit', async () => {
      const page = build(options.ours, { attributes: 'error="Not on record"' });
      expect(errorOf(page.field)).to.equal('Not on record');
      expect(page.form.checkValidity()).to.equal(false);
      await editAndLeave(page);
      page.form.requestSubmit();
      expect(page.posts).to.have.length(1);
    });

    if (restores)
      it('gets its value back from the state that it gave the browser', async () => {
        const page = build(options.ours);
        const internals = internalsOf(page.field);
        const setFormValue = internals.setFormValue.bind(internals);
        let saved;
        stub(internals, 'setFormValue', (value, state) => setFormValue(value, (saved = state)));
        await editAndLeave(page);
        const again = build(options.ours);
        again.field.formStateRestoreCallback(saved, 'restore');
        expect(entries(again.form)).to.eql(entries(page.form));
      });

    it('is focused by an outer label, also inside a shadow root', async () => {
      const root = mount().attachShadow({ mode: 'open' });
      root.innerHTML = `<label for="a">Outer</label>${options.ours('id="a"', false)}`;
      await settle();
      const [label, field] = root.children;
      expect([...field.labels]).to.eql([label]);
      await click(label);
      expect(hasFocus(field)).to.equal(true);
    });

    itInChromium('is named by its label or an outer one, and described by its hint', async () => {
      build(options.ours, { attributes: 'label="Inner" help-text="Hint" error="Wrong"' });
      const labelled = (text) => `<label for="b">${text}</label>${options.ours('id="b"', false)}`;
      mount(labelled('Outer'));
      mount().attachShadow({ mode: 'open' }).innerHTML = labelled('In a shadow root');
      await settle();
      const nodes = await accessibleNodes();
      expect(nodes.map(({ name }) => name?.trim())).to.include.members([
        'Inner',
        'Outer',
        'In a shadow root',
      ]);
      expect(nodes.map(({ description }) => description).join()).to.match(/Hint.*Wrong/);
    });

    if (submitsOnEnter)
      it('submits on Enter, unless the key is cancelled, an IME has it or the button is disabled', async () => {
        const seen = await compare({ filled: true }, async ({ form, field, posts, see }) => {
          const enter = async () => {
            field.focus();
            await press('Enter');
            see({ posts: [...posts] });
          };
          await enter();
          form.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
          await enter();
          const composing = { key: 'Enter', isComposing: true, bubbles: true, composed: true };
          focusedElement().dispatchEvent(new KeyboardEvent('keydown', composing));
          await settle();
          see({ posts: [...posts] });
          form.querySelector('#go').disabled = true;
          await enter();
        });
        expect(seen.map(({ posts }) => posts.length)).to.eql([1, 1, 1, 1]);
      });

    if (!canBeEmpty) return;

    it('is missing while required and empty, again after a reset', async () => {
      const seen = await compare({ attributes: 'required' }, async (page) => {
        let validAtChange;
        page.form.addEventListener('change', () => (validAtChange = page.field.validity.valid));
        page.see();
        await editAndLeave(page);
        page.see({ validAtChange });
        page.form.reset();
        page.see();
        if (page.field.shadowRoot) expect(errorOf(page.field)).to.equal('');
      });
      expect(seen.map(({ valid }) => valid)).to.eql([false, true, false]);
    });

    it('shows no error until a submit, then takes focus, and drops it when mended', async () => {
      const page = build(options.ours, { attributes: 'required label="Field"' });
      const { form, field, posts } = page;
      const isUserInvalid = () => field.matches(':state(user-invalid)');
      field.focus();
      page.box.lastElementChild.focus();
      form.checkValidity();
      await settle();
      expect(errorOf(field)).to.equal('');
      expect(isUserInvalid()).to.equal(false);
      await click(form.querySelector('#go'));
      expect(posts).to.eql([]);
      expect(errorOf(field)).to.equal(field.validationMessage).and.not.equal('');
      expect(isUserInvalid()).to.equal(true);
      expect(hasFocus(field)).to.equal(true);
      await editAndLeave(page);
      expect(errorOf(field)).to.equal('');
      expect(isUserInvalid()).to.equal(false);
    });
  });
}
