import {
  click,
  elementSuite,
  expect,
  fixture,
  hover,
  part,
  press,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const loinc = (...codes) => ({ coding: codes.map((code) => ({ code })) });
const observed = (effectiveDateTime, value, code, more = {}) => ({
  resourceType: 'Observation',
  status: 'final',
  code: loinc('device-1', '29463-7'),
  effectiveDateTime,
  ...(value !== undefined && { valueQuantity: { value, code } }),
  ...more,
});

async function draw(observations, attributes = '') {
  const chart = await fixture(`<hx-vitals-chart label="Weight" ${attributes}></hx-vitals-chart>`);
  chart.observations = observations;
  await settle();
  const all = (selector) => [...chart.shadowRoot.querySelectorAll(selector)];
  const text = (node) => shownText(node).replace(/\s/g, ' ');
  return {
    chart,
    all,
    text: (name) => text(part(chart, name)),
    rows: () => all('tbody tr').map(text),
  };
}

describe('hx-vitals-chart', () => {
  elementSuite({
    tag: 'hx-vitals-chart',
    markup: `<hx-vitals-chart observations='[{"date":"2026-01-05","value":72}]'></hx-vitals-chart>`,
  });

  it('places readings by their time, and finds the code in any coding of a Bundle', async () => {
    const list = [
      observed('2026-01-11', 3, 'kg'),
      observed('2026-01-01', 1, 'kg'),
      observed('2026-01-02', 2, 'kg'),
      observed('2026-01-03', 9, 'cm', { code: loinc('8302-2') }),
      { resourceType: 'Patient' },
    ];
    const { all } = await draw(
      { resourceType: 'Bundle', entry: list.map((resource) => ({ resource })) },
      'code="29463-7"',
    );
    const [a, b, c, ...more] = all('.drawing .mark').map((mark) =>
      parseFloat(mark.parentNode.getAttribute('x')),
    );
    expect([(c - a) / (b - a), more.length].map(Math.round)).to.eql([10, 0]);
  });

  it('converts units, keeps the recorded value, and lists what it can’t convert', async () => {
    const { all, text } = await draw(
      [observed('2026-01-01', 5, 'mL'), observed('2026-01-02', 100, '[lb_av]')],
      'unit="kg"',
    );
    expect(text('readout')).to.equal('Jan 2, 2026: 45.359 kg (recorded as 100 lb)');
    expect([all('.drawing .mark').length, text('problem')]).to.eql([
      1,
      'Not plotted, for their unit, value or date: 1. Jan 1, 2026: 5 mL',
    ]);
    expect(
      (await draw([observed('2026-01-01', 98.6, '[degF]')], 'unit="Cel"')).text('readout'),
    ).to.include('37 °C');
  });

  it('leaves out mistakes, breaks the line at an absent value, and shows what is uncertain', async () => {
    const { chart, all, rows } = await draw([
      observed('2026-01-01', 1, 'kg'),
      observed('2026-01-02', undefined),
      observed('2026-01-03', 9, 'kg', { status: 'entered-in-error' }),
      observed('2026-01-04', 9, 'kg', { status: 'cancelled' }),
      observed('2026-01-05', undefined, '', {
        status: 'preliminary',
        valueQuantity: { value: 220, comparator: '>', code: 'kg' },
      }),
      observed('2026', 4, 'kg'),
    ]);
    expect([
      all('.drawing .line')[0].getAttribute('d').match(/[ML]/g).join(''),
      all('.drawing .hollow').length,
      all('.drawing text')[0].textContent,
    ]).to.eql(['MM', 1, '>']);
    await click(all('button')[0]);
    expect([chart.view, rows()]).to.eql([
      'table',
      ['2026 4 kg', 'Jan 5, 2026 Preliminary >220 kg', 'Jan 2, 2026 no value', 'Jan 1, 2026 1 kg'],
    ]);
  });

  it('marks by shape what is outside the data’s range, and has no range of its own', async () => {
    const referenceRange = [{ low: { value: 2000, code: 'g' }, high: { value: 4 } }];
    const list = [1, 3, 5].map((value) =>
      observed(`2026-01-0${value}`, value, 'kg', { referenceRange }),
    );
    const { all, text } = await draw([...list, observed('2026-01-09', 900, 'kg')]);
    const [low, normal, high, unjudged] = all('.drawing .mark').map((mark) =>
      mark.getAttribute('d'),
    );
    expect([new Set([low, normal, high]).size, unjudged]).to.eql([3, normal]);
    expect(text('summary')).to.equal(
      'Readings: 4, from Jan 1, 2026 to Jan 9, 2026. Latest: 900 kg. Lowest 1 kg, highest 900 kg. Out of range: 2.',
    );
  });

  it('draws blood pressure as a pair, of which a half may be absent', async () => {
    const component = [
      { code: loinc('8462-4'), dataAbsentReason: {} },
      { code: loinc('x', '8480-6'), valueQuantity: { value: 150, code: 'mm[Hg]' } },
    ];
    const list = [observed('2026-01-01', undefined, '', { code: loinc('55284-4'), component })];
    const { text } = await draw(list, `code="85354-9" ranges='[{"high":140}]'`);
    expect(text('readout')).to.equal('Jan 1, 2026: Systolic 150 mmHg, High; Diastolic no value');
    expect((await draw(list, 'code="8480-6"')).text('readout')).to.equal('Jan 1, 2026: 150 mmHg');
  });

  it('refuses two people, and two kinds with no code', async () => {
    const of = (reference) => observed('2026-01-01', 1, 'kg', { subject: { reference } });
    const two = await draw([of('Patient/1'), of('Patient/11')]);
    expect([
      two.text('problem').includes('more than one person'),
      two.all('.plot, button').length,
    ]).to.eql([true, 0]);
    expect(
      (await draw([of('Patient/1'), of('https://example.com/Patient/1/_history/2')])).all('.plot'),
    ).to.have.length(1);
    expect(
      (await draw([of('a'), { ...of('a'), code: loinc('8302-2') }])).text('problem'),
    ).to.include('more than one kind');
  });

  it('goes from reading to reading by keys and pointer, and speaks each', async () => {
    const list = [1, 2, 9].map((day) => observed(`2026-01-0${day}`, day, 'kg'));
    const { chart, all, text } = await draw(list);
    const chosen = record(chart, 'hx-select');
    const [slider] = all('input');
    slider.focus();
    await press('ArrowLeft', 'Enter');
    expect(slider.getAttribute('aria-valuetext')).to.equal('Jan 2, 2026: 2\u00a0kg');
    await hover(all('.drawing .mark')[2]);
    expect(text('readout')).to.include('Jan 9');
    await click(all('.drawing .mark')[0]);
    expect(chosen.map(({ detail }) => list.indexOf(detail.observation))).to.eql([1, 1, 0]);
  });

  it('thins many readings and keeps their extremes, with all of them in the table', async () => {
    const points = Array.from({ length: 20_000 }, (_, at) => ({
      date: Date.UTC(2026, 0, 1) + at * 600_000,
      value: { 7001: 190, 7003: 20 }[at] ?? 70 + (at % 7),
    }));
    const { chart, all, text, rows } = await draw(points, `ranges='[{"low":50,"high":100}]'`);
    expect(all('.drawing .line')[0].getAttribute('d').split('L').length).to.be.below(1000);
    expect(all('.drawing .out')).to.have.length(2);
    all('select')[0].focus();
    await press('ArrowDown');
    expect([chart.period, text('summary').startsWith('Readings: 145,')]).to.eql(['day', true]);
    chart.view = 'table';
    await settle();
    await click(all('button').at(-1));
    expect([rows().length, all('[role=status]')[0].textContent]).to.eql([
      50,
      'Rows 51 to 100 of 20,000',
    ]);
  });

  it('plots a reading only if it can say its date, on any day of a month', async () => {
    const dates = [
      '01-05T10:00+0100',
      '01-30T10:00+0100',
      '02-29T10:00Z',
      '04-31T10:00Z',
      '05-31T10:00Z',
    ];
    const { text } = await draw(dates.map((date) => ({ date: `2026-${date}`, value: 70 })));
    expect(text('summary')).to.match(/^Readings: 1,/);
    expect(text('problem').match(/: 70/g)).to.have.length(4);
  });

  it('takes null for the open end of a range', async () => {
    const points = [98, 85].map((value, at) => ({ date: at * 60_000, value }));
    const { all } = await draw(points, `ranges='[{"low":90,"high":null}]'`);
    expect(all('.drawing .out')).to.have.length(1);
  });

  it('is one named picture when compact, and says when there is nothing', async () => {
    const { chart, all } = await draw([{ date: '2026-01-01', value: 70 }], 'compact unit="kg"');
    expect([
      all('[role=img]')[0].getAttribute('aria-label').includes('Latest: 70'),
      chart.offsetHeight,
    ]).to.eql([true, 32]);
    chart.observations = [];
    await settle();
    expect(shownText(chart)).to.equal('There are no readings.');
  });
});
