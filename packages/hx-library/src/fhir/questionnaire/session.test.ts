import { expect } from 'chai';
import {
  answered,
  calculated,
  coding,
  ext,
  flat,
  form,
  item,
  options,
  path,
  response,
  valueAt,
  weighted,
  when,
} from '../../../test/questionnaires.js';
import { checkResponse } from './check.js';
import { readExpression } from './expression.js';
import { Session } from './session.js';
import { nodesIn } from './tree.js';

async function start(questionnaire, saved, surroundings = {}) {
  surroundings.formulas = () => import('./formulas.js');
  const session = new Session(questionnaire, saved, surroundings);
  await session.loader.idle();
  const set = (linkId, type, data) =>
    session.choose(
      nodesIn(session.root).find((node) => node.item.linkId === linkId),
      [{ type, data }],
    );
  return {
    session,
    set,
    answers: () => flat(session.response),
    faults: () => session.problems.map(({ linkId, message }) => `${linkId}: ${message}`),
  };
}

describe('enableWhen', () => {
  const mg = (value, code = 'mg') => ({ value, code });
  const cases = [
    ['integer', 'Integer', 2, 'exists', true, true],
    ['integer', 'Integer', undefined, 'exists', false, true],
    ['integer', 'Integer', undefined, '!=', 2, true],
    ['integer', 'Integer', 2, '!=', 2, false],
    ['decimal', 'Decimal', 0, '=', 0, true],
    ['decimal', 'Decimal', 10, '>', 9, true],
    ['decimal', 'Decimal', 9, '>=', 9, true],
    ['decimal', 'Decimal', 9, '<', 9, false],
    ['decimal', 'Decimal', undefined, '<=', 9, false],
    ['date', 'Date', '1980', '<', '1981-01-01', true],
    ['date', 'Date', '1980', '<=', '1980-06-01', false],
    ['dateTime', 'DateTime', '2020-01-01T10:00:00+10:00', '=', '2020-01-01T00:00:00Z', true],
    ['time', 'Time', '09:00:00', '<', '10:00:00', true],
    ['quantity', 'Quantity', mg(500), '>', mg(100), true],
    ['quantity', 'Quantity', mg(500), '>', mg(1, 'g'), false],
    ['open-choice', 'Coding', coding('a'), '=', { code: 'a' }, true],
    ['open-choice', 'Coding', coding('a'), '=', { system: 'urn:other', code: 'a' }, false],
  ];
  for (const [kind, type, given, operator, wanted, enabled] of cases)
    it(`${JSON.stringify(given)} ${operator} ${JSON.stringify(wanted)} is ${enabled}`, async () => {
      const condition = when('a', operator, {
        [`answer${operator === 'exists' ? 'Boolean' : type}`]: wanted,
      });
      const { answers } = await start(
        form([
          item('b', 'string', { initial: [{ valueString: 'on' }], ...condition }),
          item('a', kind, { initial: given === undefined ? [] : [{ [`value${type}`]: given }] }),
        ]),
      );
      expect(answers().includes('b=on')).to.equal(enabled);
    });
});

describe('expressions', () => {
  it('know what they read, and follow every edit where that isn’t plain', () => {
    const reads = (text) =>
      readExpression(text).readsAll ? 'all' : readExpression(text).reads.join();
    expect(
      [
        `${valueAt('a')} + ${valueAt('b')}`,
        "item.where(linkId='g').item.where(linkId='c').answer.value",
        `${valueAt('a')} + %resource.item.count()`,
        "%resource.item.where(linkId='a' or linkId='b').answer.value",
        "%x & '% of item'",
      ].map(reads),
    ).to.eql(['a,b', 'c', 'all', 'all', '']);
  });

  it('run again only for an edit that they read', async () => {
    const queries = [];
    const query = path('variable', `Drug?code={{${valueAt('a')}}}`, {
      name: 'drug',
      language: 'application/x-fhir-query',
    });
    const { session, set, answers } = await start(
      form([item('a', 'string'), item('b', 'string'), calculated('c', '%drug.total')], {
        extension: [query],
      }),
      undefined,
      { resolveQuery: (url) => ({ resourceType: 'Bundle', total: queries.push(url) }) },
    );
    set('b', 'String', 'x');
    set('a', 'String', 'a&b');
    await session.loader.idle();
    set('b', 'String', 'y');
    expect([queries, answers()]).to.eql([['Drug?code=a%26b'], ['a=a&b', 'b=y', 'c=1']]);
  });

  it('chain in any order, and enable and offer', async () => {
    const { set, answers, session } = await start(
      form([
        item('high', 'string', {
          initial: [{ valueString: 'yes' }],
          extension: [path('sdc-questionnaire-enableWhenExpression', `${valueAt('c')} > 5`)],
        }),
        calculated('c', `${valueAt('b')} * 2`),
        calculated('b', `${valueAt('a')} + 1`),
        item('a', 'integer'),
        item('d', 'choice', {
          extension: [
            path('sdc-questionnaire-answerExpression', `${valueAt('a')}.toString() | 'none'`),
          ],
        }),
      ]),
    );
    set('a', 'Integer', 2);
    expect(answers()).to.eql(['high=yes', 'c=6', 'b=3', 'a=2']);
    expect(
      nodesIn(session.root)
        .at(-1)
        .choices.map(({ value }) => value.data),
    ).to.eql(['2', 'none']);
  });

  it('fill in from the context, one repeat for each result', async () => {
    const patient = {
      resourceType: 'Patient',
      id: '1',
      gender: 'other',
      birthDate: '1980-03',
      name: [{ family: 'Example' }, { family: 'Sample' }],
    };
    const from = (expression) => ({
      extension: [path('sdc-questionnaire-initialExpression', expression)],
    });
    const { answers, session } = await start(
      form([
        item('born', 'date', from('%patient.birthDate')),
        item('sex', 'choice', {
          answerOption: options('male', 'other'),
          ...from('%patient.gender'),
        }),
        item('name', 'group', {
          repeats: true,
          extension: [
            path('sdc-questionnaire-itemPopulationContext', '%patient.name', { name: 'name' }),
          ],
          item: [item('family', 'string', from('%name.family'))],
        }),
      ]),
      undefined,
      { context: { patient } },
    );
    expect([answers(), session.response.subject]).to.eql([
      ['born=1980-03', 'sex=other', 'family=Example', 'family=Sample'],
      { reference: 'Patient/1' },
    ]);
  });

  const wrong = {
    circular: [calculated('x', `${valueAt('y')} + 1`), calculated('y', valueAt('x'))],
    'not supported': [
      item('x', 'integer', {
        extension: [
          path('sdc-questionnaire-calculatedExpression', 'Score', { language: 'text/cql' }),
        ],
      }),
    ],
    "can't work": [calculated('y', '1 +'), calculated('x', `iif(${valueAt('y')}.exists(), 1, 0)`)],
    'in the context': [calculated('x', "iif(%patient.gender = 'male', 1, 0)")],
    'not in the form': [calculated('x', `${valueAt('gone')}.count()`)],
    'not a valid Integer': [calculated('x', '2.5', { type: 'integer' })],
    resolveQuery: [
      item('x', 'decimal', {
        extension: [
          path('variable', 'Drug', { name: 'q', language: 'application/x-fhir-query' }),
          path('sdc-questionnaire-calculatedExpression', '%q.entry.count()'),
        ],
      }),
    ],
  };
  for (const [cause, items] of Object.entries(wrong))
    it(`give no score, and say "${cause}"`, async () => {
      const { answers, faults } = await start(form(items));
      expect(answers()).to.eql([]);
      expect(faults().find((line) => line.startsWith('x:'))).to.include(cause);
    });

  it('stop a calculation that never settles', async () => {
    const { answers, faults } = await start(
      form([
        calculated('x', '%resource.answers().value.sum() + 1', { initial: [{ valueDecimal: 1 }] }),
      ]),
    );
    expect([answers(), faults()]).to.eql([[], ['x: Its calculation is circular.']]);
  });
});

describe('a saved response', () => {
  const scored = form([
    item('a', 'choice', { required: true, answerOption: weighted('no', 'yes') }),
    calculated('sum', '%resource.answers().value.ordinal().sum()'),
  ]);

  it('is scored anew on a server, which is told of the difference', async () => {
    const verdict = await checkResponse(
      scored,
      response([
        answered('a', { valueCoding: coding('yes') }),
        answered('sum', { valueDecimal: 0 }),
      ]),
    );
    expect([verdict.valid, flat(verdict.response), verdict.problems.length]).to.eql([
      true,
      ['a=yes', 'sum=1'],
      1,
    ]);
  });

  it('gets no score from an answer that has no weight', async () => {
    const { issues, response: result } = await checkResponse(
      scored,
      response([answered('a', { valueCoding: coding('gone') })]),
    );
    expect([issues, flat(result)]).to.eql([[{ linkId: 'a', code: 'option' }], ['a=gone']]);
  });

  it('loses no answer in silence', async () => {
    const { answers, faults } = await start(
      form([
        item('g', 'group', {
          item: [
            item('a', 'string'),
            item('off', 'string', when('a', '=', { answerString: 'on' })),
          ],
        }),
        item('t', 'dateTime'),
        item('t', 'string'),
      ]),
      response([
        answered('a', { valueString: 'x' }),
        answered('off', { valueString: 'y' }),
        answered('stray', { valueString: 'z' }),
        answered('t', { valueDateTime: '2020-01-01T10:00:00' }),
      ]),
    );
    expect([answers(), faults().map((line) => line.split(':')[0])]).to.eql([
      ['a=x'],
      ['t', 'stray', 't', 'off'],
    ]);
  });

  it('is held to the form’s rules', async () => {
    const rule = (linkId, type, name, value) =>
      item(linkId, type, { extension: [ext(name, value)] });
    const { issues } = await checkResponse(
      form([
        rule('a', 'string', 'regex', { valueString: '\\d+' }),
        rule('b', 'date', 'minValue', { valueDate: '2000-01-01' }),
        rule('c', 'decimal', 'maxDecimalPlaces', { valueInteger: 1 }),
        rule('d', 'attachment', 'maxSize', { valueDecimal: 2 }),
        rule('e', 'attachment', 'mimeType', { valueCode: 'image/png' }),
        item('f', 'string', { maxLength: 1 }),
        item('g', 'group', { required: true, item: [item('h', 'string')] }),
      ]),
      response([
        answered('a', { valueString: '1a' }),
        answered('b', { valueDate: '1999' }),
        answered('c', { valueDecimal: 0.25 }),
        answered('d', { valueAttachment: { data: 'YWJj' } }),
        answered('e', { valueAttachment: { contentType: 'text/plain' } }),
        answered('f', { valueString: 'ab' }),
      ]),
    );
    expect(issues.map(({ code }) => code)).to.eql([
      'regex',
      'min',
      'places',
      'maxSize',
      'mimeType',
      'maxLength',
      'required',
    ]);
  });
});

describe('a form', () => {
  it('lists a contained value set by its compose', async () => {
    const system = {
      resourceType: 'CodeSystem',
      url: 'urn:s',
      concept: [{ code: 'a', concept: [{ code: 'b' }] }, { code: 'c' }],
    };
    const set = {
      resourceType: 'ValueSet',
      id: 'v',
      compose: {
        include: [{ system: 'urn:s' }],
        exclude: [{ system: 'urn:s', concept: [{ code: 'c' }] }],
      },
    };
    const { session } = await start(
      form([item('q', 'choice', { answerValueSet: '#v' })], { contained: [system, set] }),
    );
    expect(nodesIn(session.root)[1].choices.map(({ value }) => value.data.code)).to.eql(['a', 'b']);
  });

  it('lists an item that is no object, and draws the rest', async () => {
    const { answers, faults } = await start(
      form([5, item('a', 'string', { initial: [{ valueString: 'x' }] })]),
    );
    expect([answers(), faults().length]).to.eql([['a=x'], 1]);
  });

  it('is refused past its limits', () => {
    const deep = (levels) => item('g', 'group', { item: levels ? [deep(levels - 1)] : [] });
    expect(() => new Session(form([deep(32)]))).to.throw('32 levels');
    expect(
      () => new Session(form(Array.from({ length: 5001 }, (_, at) => item(`${at}`, 'string')))),
    ).to.throw('5000 items');
  });
});
