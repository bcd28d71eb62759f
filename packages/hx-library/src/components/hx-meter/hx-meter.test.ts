import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, part, settle } from '../../../test/index.js';
import './index.js';

const markup = `<hx-meter label="Potassium" unit="mmol/L" value="4.125" min="2" max="7" low="3.5" high="5.1"></hx-meter>`;

describe('hx-meter', () => {
  elementSuite({ tag: 'hx-meter', markup });
  holdsSizeSuite({ tag: 'hx-meter', markups: [markup] });

  it('writes the true value, and says in words when it is out of range', async () => {
    const host = await fixture(markup);
    const seen = [];
    for (const value of [4.125, 5.1, 9.2, 3, undefined]) {
      host.value = value;
      await settle();
      seen.push(host.shadowRoot.querySelector('[role=meter]').getAttribute('aria-valuetext'));
    }
    expect(seen).to.eql(['4.125 mmol/L', '5.1 mmol/L', '9.2 mmol/L, high', '3 mmol/L, low', '–']);
  });

  it('takes its tone from how far the value is from the optimum', async () => {
    const host = await fixture(
      '<hx-meter label="Oxygen" low="20" high="60" optimum="100"></hx-meter>',
    );
    for (const [value, tone] of [
      [80, 'success'],
      [40, 'warning'],
      [5, 'error'],
    ]) {
      host.value = value;
      await settle();
      expect(part(host, 'track').className).to.equal(tone);
    }
  });
});
