import {
  elementSuite,
  expect,
  focusedElement,
  hasFocus,
  press,
  record,
  settle,
  shownText,
  type,
  until,
} from '../../../test/index.js';
import { open } from '../../../test/questionnaire-driver.js';
import {
  answered,
  calculated,
  coding,
  control,
  ext,
  flat,
  form,
  intake,
  intakeAnswers,
  item,
  options,
  path,
  response,
  sleepCheck,
  valueAt,
  when,
} from '../../../test/questionnaires.js';

describe('hx-questionnaire', () => {
  elementSuite({
    tag: 'hx-questionnaire',
    markup: `<hx-questionnaire questionnaire='${JSON.stringify(form([item('Name', 'string')]))}'></hx-questionnaire>`,
  });

  it('gives each type its FHIR value, and one event for each edit', async () => {
    const types = {
      string: 'Ada',
      text: 'Well',
      url: 'https://example.com',
      integer: '3',
      decimal: '0.25',
      date: '1980-03-24',
      time: '14:30',
      dateTime: '2001-02-13',
      reference: 'Patient/1',
      quantity: '5',
    };
    const ui = await open(form(Object.keys(types).map((name) => item(name, name))));
    expect(ui.element.response.item).to.equal(undefined);
    for (const [name, text] of Object.entries(types)) await ui.fill(name, text);
    const changes = record(ui.element, 'hx-change', 'hx-input');
    await ui.fill('Unit', 'g');
    expect(changes.map(({ detail }) => detail.response)).to.eql([ui.element.response]);
    expect(ui.element.response.item.map(({ answer }) => answer[0])).to.eql([
      { valueString: 'Ada' },
      { valueString: 'Well' },
      { valueUri: 'https://example.com' },
      { valueInteger: 3 },
      { valueDecimal: 0.25 },
      { valueDate: '1980-03-24' },
      { valueTime: '14:30:00' },
      { valueDateTime: '2001-02-13' },
      { valueReference: { reference: 'Patient/1' } },
      { valueQuantity: { value: 5, unit: 'g' } },
    ]);
  });

  it('gives a time of day its zone, and asks for its date', async () => {
    const ui = await open(form([item('Seen', 'dateTime')]));
    await ui.fill('Time', '14:30');
    expect([ui.element.reportValidity(), ui.errors()]).to.eql([
      false,
      ['Time: Enter the date too'],
    ]);
    await ui.fill('Seen', '2001-02-13');
    const { valueDateTime } = ui.element.response.item[0].answer[0];
    expect(valueDateTime).to.match(/[+-]\d\d:\d\d$/);
    expect(Date.parse(valueDateTime)).to.equal(+new Date(2001, 1, 13, 14, 30));
    expect(ui.element.reportValidity()).to.equal(true);
  });

  it('keeps text that it can’t take, out of the response, and says why', async () => {
    const ui = await open(
      form([
        item('Count', 'integer'),
        item('Dose', 'decimal', { extension: [ext('maxValue', { valueDecimal: 10 })] }),
      ]),
    );
    await ui.fill('Count', '1.5');
    await ui.fill('Dose', '1x');
    expect([ui.answers(), ui.field('Dose').control.value]).to.eql([[], '1x']);
    await ui.fill('Dose', '12');
    await ui.push('Submit');
    expect(ui.errors()).to.eql([
      'Count: Enter a whole number',
      'Dose: The highest or latest answer is 10',
    ]);
  });

  it('leaves a boolean and a slider unanswered until they are touched, and requires them', async () => {
    const slider = { extension: [control('slider'), ext('maxValue', { valueInteger: 10 })] };
    const ui = await open(
      form([
        item('Smoker', 'boolean', { required: true }),
        item('Pain', 'integer', { required: true, ...slider }),
        item('Kind', 'choice', { required: true, answerOption: options('a') }),
      ]),
    );
    const refused = record(ui.element, 'hx-invalid');
    await ui.push('Submit');
    expect(refused[0].detail.errors.map(({ linkId }) => linkId)).to.eql(['Smoker', 'Pain', 'Kind']);
    expect(shownText(ui.field('Pain'))).to.include('Not answered');
    await ui.pick('Smoker', 'No');
    ui.field('Pain').focus();
    await press('Space');
    expect(ui.answers()).to.eql(['Smoker=false', 'Pain=5']);
    await press('ArrowUp');
    expect(ui.answers()).to.eql(['Smoker=false', 'Pain=6']);
  });

  it('clears an optional choice, and keeps the focus in its question', async () => {
    const ui = await open(form([item('Smoker', 'boolean')]));
    await ui.pick('Smoker', 'Yes');
    await ui.push('Clear answer: Smoker');
    expect([ui.answers(), ui.field('Smoker').value, hasFocus(ui.field('Smoker'))]).to.eql([
      [],
      '',
      true,
    ]);
  });

  it('takes a disabled answer out, with what depends on it, and brings both back', async () => {
    const ui = await open(
      form([
        item('Smoker', 'boolean'),
        item('Packs', 'integer', {
          required: true,
          ...when('Smoker', '=', { answerBoolean: true }),
        }),
        item('Since', 'string', when('Packs', '>', { answerInteger: 1 })),
      ]),
    );
    await ui.pick('Smoker', 'Yes');
    await ui.fill('Packs', '2');
    await ui.fill('Since', 'May');
    await ui.pick('Smoker', 'No');
    expect([ui.answers(), ui.element.reportValidity(), !!ui.field('Since')]).to.eql([
      ['Smoker=false'],
      true,
      false,
    ]);
    await ui.pick('Smoker', 'Yes');
    expect([ui.field('Packs').value, ui.field('Since').value]).to.eql([2, 'May']);
    expect(ui.answers()).to.eql(['Smoker=true', 'Packs=2', 'Since=May']);
  });

  it('gives each repeat its own conditions, sums and rules, and removes just one', async () => {
    const ui = await open(
      form([
        item('Drug', 'group', {
          repeats: true,
          extension: [path('variable', "item.where(linkId='Dose').answer.value", { name: 'dose' })],
          item: [
            item('Dose', 'decimal', { required: true }),
            item('Why', 'string', when('Dose', '>', { answerDecimal: 5 })),
            calculated('Daily', '%dose * 2'),
          ],
        }),
      ]),
    );
    await ui.fill('Dose', '1');
    await ui.push('Add another: Drug');
    expect(hasFocus(ui.field('Dose', 1))).to.equal(true);
    await type('9');
    await ui.fill('Why', 'Pain');
    await ui.push('Add another: Drug');
    expect([ui.element.reportValidity(), ui.all('[label=Why]').length]).to.eql([false, 1]);
    await ui.fill('Dose', '3', 2);
    await ui.push('Remove: Drug 1');
    expect(ui.answers()).to.eql(['Dose=9', 'Why=Pain', 'Daily=18', 'Dose=3', 'Daily=6']);
    expect([0, 1].map((at) => ui.field('Dose', at).value)).to.eql([9, 3]);
  });

  it('repeats a question as far as it may', async () => {
    const ui = await open(
      form([
        item('Phone', 'string', {
          repeats: true,
          extension: [ext('questionnaire-maxOccurs', { valueInteger: 2 })],
        }),
      ]),
    );
    await ui.fill('Phone', '1');
    await ui.push('Add another: Phone');
    await type('2');
    expect([ui.answers(), !!ui.button('Add another: Phone')]).to.eql([
      ['Phone=1', 'Phone=2'],
      false,
    ]);
    await ui.push('Remove: Phone');
    expect([ui.answers(), ui.field('Phone').value]).to.eql([['Phone=2'], '2']);
  });

  it('keeps an exclusive option by itself, beside an answer of one’s own', async () => {
    const none = {
      ...options('None')[0],
      extension: [ext('questionnaire-optionExclusive', { valueBoolean: true })],
    };
    const ui = await open(
      form([
        item('Signs', 'open-choice', {
          repeats: true,
          answerOption: [...options('Cough', 'Rash'), none],
        }),
      ]),
    );
    await ui.pick('Signs', 'Cough');
    await ui.fill('Other', 'Itch');
    await ui.pick('Signs', 'Rash');
    expect(ui.answers()).to.eql(['Signs=Cough', 'Signs=Rash', 'Signs=Itch']);
    ui.field('Signs').focus();
    await ui.pick('Signs', 'None');
    expect([ui.answers(), ui.field('Signs').values.length, ui.field('Other').value]).to.eql([
      ['Signs=None'],
      1,
      '',
    ]);
    await ui.pick('Signs', 'Cough');
    expect(ui.answers()).to.eql(['Signs=Cough']);
  });

  it('draws the control that is asked for, or else the type’s own', async () => {
    const choice = (code) =>
      item(code, 'choice', { extension: [control(code)], answerOption: options('a', 'b') });
    const ui = await open(
      form([
        ...['drop-down', 'autocomplete', 'dial'].map(choice),
        item('box', 'boolean', { extension: [control('check-box')] }),
      ]),
    );
    expect(ui.all('[label][name]').map(({ localName }) => localName)).to.eql([
      'hx-select',
      'hx-combobox',
      'hx-radio-group',
      'hx-checkbox',
    ]);
    ui.field('drop-down').focus();
    await press('b');
    ui.field('box').click();
    expect(ui.answers()).to.eql(['drop-down=b', 'box=true']);
  });

  it('gives back a saved response whole, though parts of it fit no field', async () => {
    const saved = response(
      [
        answered('Born', { valueDate: '1980' }),
        answered('Seen', { valueDateTime: '2019-06-10T08:00:30.5+10:00' }),
        answered('At', { valueTime: '08:00:30' }),
        answered('Kind', {
          valueCoding: coding('gone', 'Withdrawn'),
          extension: [ext('note', { valueString: 'Kept' })],
        }),
        answered('Count', { valueString: 'many' }),
        answered('Level', { valueQuantity: { value: 220, comparator: '>', unit: 'mg/dL' } }),
        answered('Scan', { valueAttachment: { url: 'Binary/1', title: 'scan.png' } }),
      ],
      { id: 'r1', authored: '2019-06-10', questionnaire: 'urn:example:form' },
    );
    const ui = await open(
      form([
        item('Born', 'date'),
        item('Seen', 'dateTime'),
        item('At', 'time'),
        item('Kind', 'choice', { answerOption: options('a') }),
        item('Count', 'integer'),
        item('Level', 'quantity'),
        item('Scan', 'attachment'),
        item('Note', 'string', { initial: [{ valueString: 'New' }] }),
      ]),
      { response: saved },
    );
    const withoutTexts = () =>
      JSON.parse(
        JSON.stringify(ui.element.response, (key, value) => (key === 'text' ? undefined : value)),
      );
    expect(withoutTexts()).to.eql(saved);
    expect(shownText(ui.element))
      .to.include('Withdrawn')
      .and.include('Saved answer: many')
      .and.include('scan.png');
    expect(ui.field('Born').value).to.equal('1980');
    await ui.fill('Note', 'x');
    expect([withoutTexts().item.slice(0, -1), ui.element.reportValidity()]).to.eql([
      saved.item,
      true,
    ]);
    await ui.push('Remove: scan.png');
    expect(ui.answers().join()).not.to.include('scan');
  });

  it('asks for a unit, and converts nothing', async () => {
    const ui = await open(intake, {
      response: response([answered('name', { valueString: 'Ada' })]),
    });
    await ui.fill('Weight', '150');
    expect([ui.element.reportValidity(), ui.errors()]).to.eql([false, ['Unit: Choose a unit']]);
    ui.field('Unit').focus();
    await press('l');
    expect(ui.element.response.item[1].answer).to.eql([
      {
        valueQuantity: {
          value: 150,
          unit: 'lb',
          system: 'http://unitsofmeasure.org',
          code: '[lb_av]',
        },
      },
    ]);
  });

  it('attaches a file', async () => {
    const ui = await open(form([item('Scan', 'attachment')]));
    const upload = ui.field('Scan');
    upload.files = [new File(['abc'], 'a.txt', { type: 'text/plain' })];
    upload.dispatchEvent(new CustomEvent('hx-change'));
    await ui.element.updateComplete;
    expect(ui.element.response.item[0].answer).to.eql([
      { valueAttachment: { contentType: 'text/plain', data: 'YWJj', title: 'a.txt', size: 3 } },
    ]);
  });

  it('scores as the user answers', async () => {
    const ui = await open(sleepCheck);
    await ui.pick('Lie awake for an hour?', 'Most nights');
    await ui.pick('Wake too early?', 'Most nights');
    expect([ui.all('output')[0].textContent, ui.answers().at(-1)]).to.eql(['4', 'score=4']);
  });

  it('lets the user overrule a calculation that isn’t read-only, until they empty it', async () => {
    const ui = await open(
      form([item('a', 'decimal'), calculated('Twice', `${valueAt('a')} * 2`, { readOnly: false })]),
    );
    await ui.fill('a', '2');
    expect(ui.field('Twice').value).to.equal(4);
    await ui.fill('Twice', '7');
    await ui.fill('a', '3');
    expect(ui.answers()).to.eql(['a=3', 'Twice=7']);
    await ui.fill('Twice', '');
    await press('Shift+Tab');
    expect(ui.field('Twice').value).to.equal(6);
  });

  it('says so in place of a question or a score that can’t work', async () => {
    const ui = await open(
      form([
        item('Odd', 'colour'),
        item('Kind', 'choice', { answerValueSet: 'urn:example:far' }),
        calculated('Sum', '%resource.answers().value.weight().sum()'),
      ]),
    );
    expect(ui.all('[part~=problem]').map(({ textContent }) => textContent)).to.eql([
      'This question can’t be shown.',
      'The options for this question could not be loaded.',
      'This could not be calculated.',
    ]);
    expect([ui.element.problems.map(({ linkId }) => linkId), ui.answers()]).to.eql([
      ['Odd', 'Kind', 'Sum'],
      [],
    ]);
  });

  it('shows a constraint’s words, and a warning’s without blocking', async () => {
    const rule = (severity, limit) =>
      ext('questionnaire-constraint', {
        extension: [
          { url: 'severity', valueCode: severity },
          { url: 'expression', valueString: `answer.value < ${limit}` },
          { url: 'human', valueString: `Under ${limit}` },
        ],
      });
    const ui = await open(
      form([item('Dose', 'decimal', { extension: [rule('warning', 5), rule('error', 9)] })]),
    );
    await ui.fill('Dose', '6');
    expect([ui.element.reportValidity(), shownText(ui.element).includes('Under 5')]).to.eql([
      true,
      true,
    ]);
    await ui.fill('Dose', '9');
    expect([ui.element.reportValidity(), ui.errors()]).to.eql([false, ['Dose: Under 9']]);
  });

  it('searches a large value set as the user types', async () => {
    const asked = [];
    const resolveValueSet = (url, { filter }) => {
      asked.push(filter);
      return {
        resourceType: 'ValueSet',
        expansion: {
          total: 9000,
          contains: [coding(filter ? 'w1' : 'a1', filter ? 'Warfarin' : 'Aspirin')],
        },
      };
    };
    const ui = await open(form([item('Drug', 'choice', { answerValueSet: 'urn:example:drugs' })]), {
      resolveValueSet,
    });
    await ui.fill('Drug', 'war');
    await until(() => asked.includes('war') && shownText(ui.field('Drug')).includes('Warfarin'));
    await press('ArrowDown', 'Enter');
    expect(ui.element.response.item[0].answer).to.eql([{ valueCoding: coding('w1', 'Warfarin') }]);
    ui.element.response = { ...ui.element.response, id: 'again' };
    await settle();
    expect(ui.field('Drug').control.value).to.equal('Warfarin');
  });

  it('follows `lang` into a form’s translations', async () => {
    const _text = {
      extension: [
        ext('translation', {
          extension: [
            { url: 'lang', valueCode: 'es' },
            { url: 'content', valueString: 'Nombre' },
          ],
        }),
      ],
    };
    const ui = await open(form([item('Name', 'string', { _text })]));
    await ui.fill('Name', 'Ada');
    ui.element.lang = 'es-MX';
    await settle();
    expect(ui.field('Nombre').value).to.equal('Ada');
  });

  it('formats text, with no script and no remote image', async () => {
    const marked = (name, value) => ({ _text: { extension: [ext(`rendering-${name}`, value)] } });
    const ui = await open(
      form([
        item(
          'a',
          'display',
          marked('xhtml', {
            valueString:
              '<b style="color:red" onclick="x()">Bold</b><img src="/absent.png" alt="Knee"><script>x()</script><a href="javascript:x()">Go</a><input>',
          }),
        ),
        item('b', 'string', marked('markdown', { valueMarkdown: '*Slanted* ![Hip](/absent.png)' })),
      ]),
    );
    expect(ui.all('.rich :is(img, script, input, [style], [onclick], [href])').length).to.equal(0);
    expect([ui.all('.rich b')[0].textContent, ui.field('b').labelText]).to.eql([
      'Bold',
      'Slanted Hip',
    ]);
  });

  it('falls back to the plain text where its formatting leaves nothing to read', async () => {
    const url = 'http://hl7.org/fhir/StructureDefinition/rendering-xhtml';
    const option = (display, valueString) => ({
      valueCoding: { code: display, display, _display: { extension: [{ url, valueString }] } },
    });
    const answerOption = [option('Sad', "<img src='unclosed>"), option('Well', '<img src="#a">')];
    const ui = await open(form([item('a', 'choice', { answerOption })]));
    expect(ui.all('hx-radio').map((one) => one.textContent)).to.eql(['Sad', 'Well']);
  });

  it('shows a saved response for reading', async () => {
    const ui = await open(intake, { readonly: true, response: intakeAnswers });
    expect(ui.all('dd').map((one) => one.textContent.trim())).to.eql([
      'Ada Example',
      'Mar 1980',
      '71.5 kg',
      'Yes',
      'Penicillin',
      'Aspirin',
      '75 mg',
      'Not answered',
    ]);
    expect(ui.all('form')).to.have.length(0);
  });

  const others = {
    questionnaire: { ...intake, url: 'urn:example:other' },
    response: response([]),
    context: { patient: { resourceType: 'Patient', id: 'b' } },
  };
  for (const [name, value] of Object.entries(others))
    it(`leaves nothing of the last patient's after a new ${name}`, async () => {
      const ui = await open(intake, {
        response: intakeAnswers,
        context: { patient: { resourceType: 'Patient', id: 'a' } },
      });
      await ui.fill('Dose', 'half');
      await ui.pick('Do you have any allergies?', 'No');
      ui.element[name] = value;
      expect(ui.answers()).to.eql([]);
      await settle();
      await ui.pick('Do you have any allergies?', 'Yes');
      expect(
        ['Full name', 'Dose', 'To what?'].map((label) => ui.field(label).control.value),
      ).to.eql(['', '', '']);
    });

  it('keeps the user’s place when a framework hands back its inputs', async () => {
    const ui = await open(intake);
    ui.element.addEventListener('hx-change', ({ detail }) =>
      Object.assign(
        ui.element,
        structuredClone({ questionnaire: intake, response: detail.response }),
      ),
    );
    await ui.fill('Full name', 'Ada');
    expect([flat(ui.element.response), focusedElement() === ui.field('Full name').control]).to.eql([
      ['name=Ada'],
      true,
    ]);
  });

  it('draws a new form’s fields once, and can report on them in the same tick', async () => {
    const ui = await open(undefined);
    const { prototype } = customElements.get('hx-text-input');
    const { render } = prototype;
    const drawn = [];
    prototype.render = function () {
      drawn.push(this.label);
      return render.call(this);
    };
    try {
      ui.element.questionnaire = form([item('a', 'string'), item('b', 'string')]);
      await settle();
    } finally {
      prototype.render = render;
    }
    expect(drawn).to.eql(['a', 'b']);

    const other = await open(undefined);
    other.element.questionnaire = form([item('c', 'string', { required: true })]);
    expect(other.element.reportValidity()).to.equal(false);
    expect(other.field('c').showsError).to.equal(true);
  });

  it('refuses what is no form, with the cause', async () => {
    const ui = await open({ resourceType: 'Patient' });
    expect(ui.element.problems[0].message).to.include('its resourceType is Patient');
    expect([shownText(ui.element), ui.element.extract()]).to.eql([
      'This form can’t be shown.',
      undefined,
    ]);
  });
});
