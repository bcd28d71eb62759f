import { z } from 'zod';
import {
  afterTest,
  click,
  detailsOf,
  doubleClick,
  elementSuite,
  expect,
  hasFocus,
  itInChromium,
  mount,
  part,
  press,
  record,
  settle,
  shownText,
  stub,
  submits,
  type,
  until,
} from '../../../test/index.js';
import '../hx-checkbox/index.js';
import '../hx-combobox/index.js';
import '../hx-form/index.js';
import '../hx-number-input/index.js';
import '../hx-radio-group/index.js';
import '../hx-select/index.js';
import '../hx-text-input/index.js';
import './index.js';

const steps = `
  <hx-wizard-step name="you" label="About you">
    <hx-text-input name="name" label="Name" required=""></hx-text-input>
    <hx-radio-group name="insured" label="Insured" value="no"><hx-radio value="yes">I am</hx-radio><hx-radio value="no">I am not</hx-radio></hx-radio-group>
  </hx-wizard-step>
  <hx-wizard-step name="cover" label="Cover"><hx-text-input name="member" label="Member" required=""></hx-text-input></hx-wizard-step>
  <hx-wizard-step name="visit" label="Visit">
    <hx-number-input name="dose" label="Dose"></hx-number-input>
    <hx-select name="clinic" label="Clinic"><option value="a">Heart</option><option value="b">Skin</option></hx-select>
    <label>Ward <select name="ward"><option>North</option><option>South</option></select></label>
    <hx-checkbox name="agree">Agree</hx-checkbox>
    <hx-text-input name="pin" label="PIN" type="password"></hx-text-input>
    <hx-text-input name="ssn" label="SSN" data-sensitive=""></hx-text-input>
  </hx-wizard-step>`;
const key = 'hx-wizard:visit';
const stored = () => JSON.parse(sessionStorage.getItem(key));

async function draw(attributes = '', wrap = (inner) => inner, prepare) {
  afterTest(() => sessionStorage.clear());
  const box = mount(wrap(`<hx-wizard label="Request" ${attributes}>${steps}</hx-wizard>`));
  const wizard = box.querySelector('hx-wizard');
  const field = (name) => wizard.querySelector(`[name=${name}]`);
  field('cover').when = ({ insured }) => insured === 'yes';
  prepare?.(wizard);
  await settle();
  const enter = (name, text) => (field(name).focus(), type(text));
  const next = () => click(part(wizard, 'next-button'));
  return { box, wizard, field, enter, next };
}

describe('hx-wizard', () => {
  elementSuite({
    tag: 'hx-wizard',
    markup: `<hx-wizard label="Request">${steps}</hx-wizard>`,
    exercise: (wizard) => wizard.next(),
  });

  it('stays on an invalid step, then goes on by Enter and focuses the heading', async () => {
    const { wizard, field, next } = await draw();
    const changes = record(document, 'hx-step-change');
    await next();
    expect([wizard.index, hasFocus(field('name'))]).to.eql([0, true]);
    expect(shownText(part(field('name'), 'error'))).to.equal('Fill in this field');
    await type('Ada');
    await press('Enter');
    expect(detailsOf(changes)).to.eql([{ index: 2, name: 'visit' }]);
    expect(hasFocus(part(field('visit'), 'heading'))).to.equal(true);
    expect(shownText(part(field('visit'), 'heading'))).to.equal('Step 2 of 3 Visit');
  });

  it('takes a branch, keeps its answers on the way back, and posts none from one not taken', async () => {
    const { wizard, field, enter, next } = await draw();
    const sent = record(document, 'hx-submit');
    await enter('name', 'Ada');
    await click(field('insured').firstChild);
    await next();
    await enter('member', 'M1');
    await click(part(wizard, 'back-button'));
    await click(field('insured').lastChild);
    expect(await wizard.goTo('cover')).to.equal(false);
    expect(await wizard.goTo('review')).to.equal(true);
    await next();
    expect(sent[0].detail.values)
      .to.include({ name: 'Ada', insured: 'no' })
      .and.not.have.property('member');
    expect(field('member').value).to.equal('M1');
  });

  it('lists the answers as they were shown, and leads back to change them', async () => {
    const { wizard, field, enter, next } = await draw();
    await enter('name', '<b>Ada');
    await next();
    await enter('pin', '1234');
    await next();
    const answers = part(wizard, 'answers');
    expect([...answers.querySelectorAll('dl > div')].map(shownText)).to.eql([
      'Name <b>Ada',
      'Insured I am not',
      'Dose Not answered',
      'Clinic Heart',
      'Ward North',
      'Agree No',
      'PIN ••••••••',
      'SSN Not answered',
    ]);
    await click(answers.querySelector('hx-button'));
    expect(hasFocus(field('you'))).to.equal(true);
    await click(wizard.shadowRoot.querySelectorAll('hx-step')[1].control);
    expect(wizard.index).to.equal(2);
  });

  it("checks a step's schema, fast or slow", async () => {
    const { wizard, field } = await draw();
    field('name').value = 'A';
    for (const rule of [() => false, async () => false]) {
      field('you').schema = z.object({ name: z.string().refine(rule, 'Unknown') });
      expect([await wizard.next(), field('name').error]).to.eql([false, 'Unknown']);
    }
    field('you').schema = z.strictObject({ name: z.string(), insured: z.string() });
    expect([await wizard.next(), field('name').error]).to.eql([true, '']);
  });

  it('keeps a history that holds no values and that nobody can change', async () => {
    const { wizard, field } = await draw('review="false"');
    await wizard.next();
    field('name').value = 'Ada';
    await wizard.next();
    await wizard.next();
    const { history } = wizard;
    expect(history.map(({ type, step }) => `${type} ${step}`)).to.eql([
      'start you',
      'invalid you',
      'step visit',
      'submit visit',
      'complete visit',
    ]);
    expect([Object.keys(history[0]), isNaN(Date.parse(history[0].at))]).to.eql([
      ['type', 'step', 'at'],
      false,
    ]);
    expect([history, history[0]].every(Object.isFrozen)).to.equal(true);
  });

  it('submits a native form round it, and starts again on its reset', async () => {
    const { box, wizard, field } = await draw('review="false"', (inner) => `<form>${inner}</form>`);
    const posts = submits(box.firstChild);
    [field('name').value, field('member').value] = ['Ada', 'M1'];
    await wizard.next();
    await wizard.next();
    expect(posts.map((post) => post.slice(0, 3))).to.eql([['name=Ada', 'insured=no', 'dose=']]);
    box.firstChild.reset();
    await until(() => wizard.index === 0);
    expect(field('member').value).to.equal('');
  });

  it('posts a branch that was skipped at first', async () => {
    const { box, wizard, field } = await draw('', (inner) => `<form>${inner}</form>`);
    [field('name').value, field('insured').value, field('member').value] = ['Ada', 'yes', 'M1'];
    await wizard.goTo('review');
    expect(new FormData(box.firstChild).get('member')).to.equal('M1');
  });

  it("submits an hx-form round it once, and shows the step of that form's error", async () => {
    const { box, wizard, field } = await draw(
      'review="false"',
      (inner) => `<hx-form>${inner}</hx-form>`,
    );
    const sent = record(box, 'hx-submit');
    field('name').value = 'Ada';
    await wizard.next();
    await wizard.next();
    box.firstChild.setErrors([{ name: 'name', message: 'Unknown' }]);
    expect([sent.length, wizard.index, hasFocus(field('name'))]).to.eql([1, 0, true]);
  });

  itInChromium('goes on by one step for a double click', async () => {
    const { wizard, field, enter } = await draw();
    for (const step of wizard.children) step.style.height = '12rem';
    await enter('name', 'Ada');
    field('visit').replaceChildren();
    await doubleClick(part(wizard, 'next-button'));
    expect(wizard.index).to.equal(2);
  });

  describe('with persist', () => {
    const persist = 'persist="visit"';

    it('resumes with what was entered, but for secrets, and forgets it on success', async () => {
      const first = await draw(persist);
      await first.enter('name', 'Ada');
      await first.next();
      for (const [name, text] of Object.entries({
        dose: '5-',
        clinic: 'S',
        ward: 'S',
        pin: 'hunter',
        ssn: 'secret',
        agree: ' ',
      }))
        await first.enter(name, text);
      first.box.remove();
      expect(sessionStorage.getItem(key)).not.to.match(/hunter|secret/);

      const { wizard, field, next } = await draw(persist);
      const values = ['name', 'clinic', 'ward', 'pin', 'ssn'].map((name) => field(name).value);
      expect([wizard.index, ...values]).to.eql([2, 'Ada', 'b', 'South', '', '']);
      expect([field('dose').control.value, field('agree').checked]).to.eql(['5-', true]);
      expect(wizard.history.map(({ type }) => type)).to.eql(['start', 'step', 'resume']);
      field('dose').value = 5;
      await next();
      await next();
      expect(stored()).to.equal(null);
    });

    it("leaves none of one patient's answers in the next one's form or draft", async () => {
      const { wizard, field, enter, next } = await draw('persist="a"');
      const answers = () => [
        wizard.index,
        ...['name', 'ward', 'pin'].map((name) => field(name).value),
        field('agree').checked,
      ];
      await enter('name', 'Ada');
      await next();
      for (const [name, text] of Object.entries({ ward: 'S', pin: 'hunter', agree: ' ' }))
        await enter(name, text);

      wizard.persist = 'b';
      field('member').value = 'B-1';
      await settle();
      expect(answers()).to.eql([0, '', 'North', '', false]);
      expect(field('member').value).to.equal('B-1');
      expect(wizard.history.map(({ type }) => type)).to.eql(['start']);
      await enter('name', 'Bo');
      expect(sessionStorage.getItem('hx-wizard:b')).to.include('Bo');
      expect(sessionStorage.getItem('hx-wizard:b')).not.to.match(/Ada|South/);

      wizard.persist = 'a';
      await settle();
      expect(answers()).to.eql([2, 'Ada', 'South', '', true]);
    });

    it('stores no card number whose purpose was set as a property', async () => {
      const asCard = (wizard) => (wizard.querySelector('[name=name]').autocomplete = 'cc-number');
      await (await draw(persist, undefined, asCard)).enter('name', '4111');
      expect(stored().fields).not.to.have.property('name');
    });

    it("leaves a read-only field's fresh value alone", async () => {
      const first = await draw(persist);
      await first.enter('name', 'Old');
      first.box.remove();
      const lock = (wizard) =>
        Object.assign(wizard.querySelector('[name=name]'), { value: 'Fresh', readonly: true });
      expect((await draw(persist, undefined, lock)).field('name').value).to.equal('Fresh');
    });

    it("keeps the words of a source's options, in the field and on the review", async () => {
      const addMedicines = (wizard) => {
        const step = wizard.firstElementChild;
        step.innerHTML = '<hx-combobox name="drugs" label="Medicines" multiple></hx-combobox>';
        step.firstChild.source = () => ({ 1191: 'Aspirin' });
      };
      const first = await draw(persist, undefined, addMedicines);
      await click(first.field('drugs').control);
      await click(await until(() => part(first.field('drugs'), 'option')));
      first.box.remove();

      const { wizard, field } = await draw(persist, undefined, addMedicines);
      expect(field('drugs').values).to.eql(['1191']);
      expect(shownText(part(field('drugs'), 'chip'))).to.equal('Aspirin');
      await wizard.goTo('review');
      expect(shownText(part(wizard, 'answers'))).to.include('Medicines Aspirin');
    });

    it('opens a draft of format 1, and keeps what it has no field for yet', async () => {
      sessionStorage.setItem(
        key,
        `{"version":1,"step":"cover","history":[],"key":"k1","fields":{"name":{"value":"Ada"},"insured":{"value":"yes"},"agree=on":{"checked":true},"clinic":{"values":["b"]},"late":{"value":"x"}}}`,
      );
      const { box, wizard, field, enter } = await draw(
        persist,
        (inner) => `<hx-form>${inner}</hx-form>`,
      );
      expect([
        wizard.index,
        field('agree').checked,
        field('clinic').value,
        box.firstChild.idempotencyKey,
      ]).to.eql([1, true, 'b', 'k1']);
      await enter('member', 'M');
      expect([stored().fields.late, stored().key]).to.eql([{ value: 'x' }, undefined]);
      field('cover').insertAdjacentHTML('beforeend', '<input name="late">');
      await until(() => field('late').value === 'x');
    });

    for (const text of [
      '{"version":1',
      'null',
      '{"version":2,"step":"a","fields":{},"history":[]}',
      '{"version":1,"step":"a","fields":{"a":7},"history":[]}',
    ])
      it(`sets ${text} aside, and says so`, async () => {
        sessionStorage.setItem(key, text);
        const { wizard, enter } = await draw(persist);
        await enter('name', 'A');
        expect(shownText(wizard)).to.include('could not be opened');
        expect([sessionStorage.getItem(`${key}:unreadable`), stored().version]).to.eql([text, 1]);
      });

    it('goes on when the store is full', async () => {
      stub(Storage.prototype, 'setItem', () => {
        throw new DOMException('Full', 'QuotaExceededError');
      });
      const { wizard, enter, next } = await draw(persist);
      await enter('name', 'Ada');
      await next();
      expect([wizard.index, shownText(wizard).includes('can’t be saved')]).to.eql([2, true]);
    });

    it("uses the application's store, and keeps the draft of a cancelled submit", async () => {
      const kept = new Map();
      const store = {
        getItem: async (name) => kept.get(name),
        setItem: async (name, text) => kept.set(name, text),
        removeItem: async (name) => kept.delete(name),
      };
      const { wizard, enter, next } = await draw(
        `${persist} review="false"`,
        undefined,
        (host) => (host.store = store),
      );
      wizard.addEventListener('hx-submit', (event) => event.preventDefault());
      await enter('name', 'Ada');
      await next();
      await next();
      expect([kept.size, stored()]).to.eql([1, null]);
      wizard.clearDraft();
      await until(() => !kept.size);
    });
  });
});
