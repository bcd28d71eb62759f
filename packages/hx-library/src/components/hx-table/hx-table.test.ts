import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  internalsOf,
  itInChromium,
  part,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-table caption="Doses"><hx-thead><hx-tr><hx-th sortable>Medicine</hx-th><hx-th sortable>Time</hx-th><hx-th>Dose</hx-th></hx-tr></hx-thead><hx-tbody><hx-tr><hx-th rowspan="2">Insulin</hx-th><hx-td>08:00</hx-td><hx-td>12</hx-td></hx-tr><hx-tr selected><hx-td>18:00</hx-td><hx-td label="Units">8</hx-td></hx-tr></hx-tbody><hx-tfoot><hx-tr><hx-th colspan="2">Total</hx-th><hx-td>20</hx-td></hx-tr></hx-tfoot></hx-table>`;

describe('hx-table', () => {
  elementSuite({ tag: 'hx-table', markup });

  const cellOf = (host, text) =>
    [...host.querySelectorAll('hx-th, hx-td')].find((cell) => cell.textContent === text);

  it('lays out spans as a native table does, and tells assistive technology', async () => {
    const host = await fixture(markup);
    const x = (text) => part(cellOf(host, text), 'cell').getBoundingClientRect().x;
    expect(x('18:00')).to.be.closeTo(x('Time'), 1);
    expect(x('20')).to.be.closeTo(x('Dose'), 1);
    expect([
      internalsOf(cellOf(host, 'Insulin')).ariaRowSpan,
      internalsOf(cellOf(host, 'Total')).ariaColSpan,
    ]).to.eql(['2', '2']);
  });

  it('stacks when narrow, with each value under its own heading', async () => {
    const host = await fixture(markup);
    host.parentNode.style.width = '300px';
    await settle();
    expect(shownText(host.querySelector('hx-tbody'))).to.equal(
      'Insulin Time 08:00 Dose 12 Time 18:00 Units 8',
    );
    const y = (text) => cellOf(host, text).getBoundingClientRect().y;
    expect(y('12')).to.be.above(y('08:00'));
  });

  for (const width of [700, 300])
    itInChromium(`is a true table at ${width} px`, async () => {
      (await fixture(markup)).parentNode.style.width = `${width}px`;
      const names = async (role) => (await accessibleNodes(role)).map(({ name }) => name);
      expect(await names('table')).to.eql(['Doses']);
      expect(await names('columnheader')).to.eql(['Medicine', 'Time', 'Dose']);
      expect(await names('rowheader')).to.eql(['Insulin', 'Total']);
      expect(await names('cell')).to.eql(['08:00', '12', '18:00', '8', '20']);
    });

  it('asks for a sort by one column at a time', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-sort');
    const [first, second] = host.querySelectorAll('hx-th');
    for (const heading of [first, first, second]) await click(heading);
    expect(detailsOf(events).map(({ direction }) => direction)).to.eql(['asc', 'desc', 'asc']);
    expect([first, second].map((heading) => internalsOf(heading).ariaSort)).to.eql([
      null,
      'ascending',
    ]);
  });

  it('dresses a native table, and leaves the role to it', async () => {
    const host = await fixture('<hx-table><table><tr><td>A</td></tr></table></hx-table>');
    expect([
      getComputedStyle(host.querySelector('td')).paddingTop,
      part(host, 'table').role,
    ]).to.eql(['12px', null]);
  });
});
