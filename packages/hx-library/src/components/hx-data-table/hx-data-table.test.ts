import {
  announcements,
  click,
  consoleMessages,
  descendants,
  detailsOf,
  drag,
  elementSuite,
  expect,
  focusedElement,
  hasFocus,
  mount,
  part,
  pointOf,
  press,
  record,
  settle,
  shownText,
  task,
  until,
} from '../../../test/index.js';
import './index.js';

const columns = [
  { key: 'name', label: 'Name', sortable: true },
  { key: 'value', label: 'Value', sortable: true },
];
const numbered = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, value: id }));
const markup = `<hx-data-table label="Results" selectable columns='${JSON.stringify(columns)}' rows='${JSON.stringify(numbered(3))}'></hx-data-table>`;

describe('hx-data-table', () => {
  elementSuite({ tag: 'hx-data-table', markup });

  async function table(rows, attributes = '', own = columns) {
    const host = mount(
      `<hx-data-table lang="en-US" label="Results" ${attributes}></hx-data-table>`,
    ).firstChild;
    Object.assign(host, { columns: own, rows });
    await settle();
    return host;
  }
  const all = (host, selector) => [...host.shadowRoot.querySelectorAll(selector)];
  const column = (host, at) => all(host, '[part~=row]').map((row) => shownText(row.cells[at]));
  const valued = (...values) => values.map((value, id) => ({ id, name: `Row ${id}`, value }));
  const focused = () => shownText(focusedElement());

  it('sorts numbers as numbers, stably, with empty cells last both ways', async () => {
    const host = await table(valued('100', null, '9', 'pending', 80, '', '<0.5', -2.5, 9));
    const events = record(document, 'hx-sort');
    await click(all(host, '.sort')[1]);
    expect(column(host, 1)).to.eql(['-2.5', '<0.5', '9', '9', '80', '100', 'pending', '', '']);
    await press('Enter');
    expect(
      column(host, 0)
        .map((name) => name.at(-1))
        .join(''),
    ).to.equal('042867315');
    expect(detailsOf(events)).to.eql(
      ['asc', 'desc'].map((direction) => ({ key: 'value', direction })),
    );
    expect(all(host, 'th')[1].getAttribute('aria-sort')).to.equal('descending');
    // After a key, `aria-sort` says it.
    expect(await announcements()).to.eql(['Sorted by Value, ascending']);
  });

  it('drops a row that has gone from the selection, for good', async () => {
    const host = await table([], 'selectable');
    host.selectedKeys = [0, 1];
    await settle();
    for (const [props, keys] of [
      [{ rows: numbered(2) }, [0, 1]],
      [{ rows: [], loading: true }, [0, 1]],
      [{ rows: numbered(1), loading: false }, [0]],
      [{ rows: numbered(2) }, [0]],
      [{ rows: [] }, []],
    ]) {
      expect(Object.assign(host, props).selectedKeys).to.eql(keys);
      await settle();
      expect(parseInt(shownText(part(host, 'footer'))) || 0).to.equal(keys.length);
    }
  });

  it("keeps a selection across a server's pages, until the user clears it", async () => {
    const host = await table(numbered(2), 'selectable manual page-size="2" total-rows="4"');
    await click(all(host, '[part~=row] .tick')[0]);
    Object.assign(host, { page: 2, rows: numbered(4).slice(2) });
    await settle();
    expect(shownText(part(host, 'footer'))).to.include('1 row selected');
    const events = record(host, 'hx-select');
    part(host, 'clear-selection-button').focus();
    await press('Enter');
    expect(detailsOf(events)).to.eql([{ selectedRows: [], selectedKeys: [] }]);
    expect([part(host, 'clear-selection-button'), hasFocus(part(host, 'table'))]).to.eql([
      null,
      true,
    ]);
  });

  it('takes a row added to rows that were given as JSON', async () => {
    const host = await table(JSON.stringify(numbered(1)));
    host.rows = [...host.rows, { id: 9, name: 'New' }];
    await settle();
    expect(column(host, 0)).to.eql(['Row 0', 'New']);
  });

  it('sorts text as its language does', async () => {
    const host = await table(valued('Zoe', 'Åsa', 'bed 10', 'Bed 9'), 'sort-key="value"');
    expect(column(host, 1)).to.eql(['Åsa', 'Bed 9', 'bed 10', 'Zoe']);
    host.lang = 'sv';
    await settle();
    expect(column(host, 1)).to.eql(['Bed 9', 'bed 10', 'Zoe', 'Åsa']);
  });

  it('writes typed columns without changing a value', async () => {
    const typed = (type, ...values) =>
      table(valued(...values), 'sort-key="value"', [{ key: 'value', type }]);
    expect(column(await typed('number', 1234.00125, '1.50', 0), 0)).to.eql([
      '0',
      '1.50',
      '1,234.00125',
    ]);
    expect(column(await typed('date', '2026-10-04', '2026-02-30', '1961'), 0)).to.eql([
      '1961',
      'Oct 4, 2026',
      '2026-02-30',
    ]);
  });

  it('shows text as text, and what a column renders', async () => {
    const render = (value) =>
      Object.assign(document.createElement('button'), { textContent: value });
    const host = await table([{ name: '<b>A</b>', value: 'Open' }], '', [
      columns[0],
      { key: 'value', render },
    ]);
    const events = record(host, 'hx-row-click');
    expect(column(host, 0)).to.eql(['<b>A</b>']);
    await click(all(host, 'td')[0]);
    await press('Enter', 'ArrowRight', 'Enter');
    expect(focusedElement().localName).to.equal('button');
    await press('Enter', 'ArrowLeft', 'Escape');
    expect(hasFocus(all(host, 'td')[1]) && focusedElement().localName).to.equal('td');
    expect(detailsOf(events)).to.eql([0, 0].map((index) => ({ row: host.rows[0], index })));
  });

  it('lets the first click reach a button that a column renders, and moves its tab stop there', async () => {
    const clicked = [];
    const render = (value) =>
      Object.assign(document.createElement('button'), {
        textContent: value,
        onclick: () => clicked.push(value),
      });
    const host = await table([{ name: 'A', value: 'Open' }], '', [
      columns[0],
      { key: 'value', render },
    ]);
    await click(all(host, 'td button')[0]);
    expect(clicked).to.eql(['Open']);
    expect(all(host, 'table [tabindex="0"]')).to.eql([all(host, 'td')[1]]);
    await press('Escape', 'ArrowLeft', 'ArrowUp');
    expect(all(host, 'table [tabindex="0"]')).to.eql([part(host, 'sort-button')]);
  });

  for (const [name, value, cause] of [
    ['rows', null, 'null'],
    ['rows', {}, 'object'],
    ['rows', '[{"name":', 'JSON'],
    ['rows', [null], 'rows[0]'],
    ['columns', 'null', 'null'],
    ['columns', ['name'], 'key'],
  ])
    it(`shows the empty state for ${name} of ${JSON.stringify(value)}, and says why once`, async () => {
      const messages = consoleMessages();
      const host = await table(numbered(2));
      host[name] = value;
      await settle();
      host.label = 'Again';
      await settle();
      expect(shownText(host)).to.match(/No data$/);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(name).and.include(cause);
    });

  it('filters by all words, whatever the case or accents, from the first page', async () => {
    const host = await table(valued('José Núñez', 'Jose Other', 'Ann'), 'page-size="2" page="2"');
    expect(column(host, 1)).to.eql(['Ann']);
    host.filter = ' NUNEZ jos';
    await settle();
    expect([column(host, 1), host.page, shownText(part(host, 'footer'))]).to.eql([
      ['José Núñez'],
      1,
      '1 row',
    ]);
    host.filter = 'nobody';
    await settle();
    expect(shownText(host)).to.include('No rows match');
  });

  it('turns pages', async () => {
    const host = await table(numbered(5), 'page-size="2"');
    const events = record(document, 'hx-page-change');
    await click(descendants(host).find((one) => one.matches('button') && shownText(one) === '3'));
    expect([column(host, 0), detailsOf(events)]).to.eql([['Row 4'], [{ page: 3 }]]);
    expect(shownText(part(host, 'footer'))).to.include('Rows 5 to 5 of 5');
  });

  it('leaves sorting, filtering and paging to a server when manual', async () => {
    const host = await table(
      valued(2, 1),
      'manual filter="x" sort-key="value" page="3" page-size="2" total-rows="40"',
    );
    expect(column(host, 1)).to.eql(['2', '1']);
    expect([
      part(host, 'table').getAttribute('aria-rowcount'),
      part(host, 'row').getAttribute('aria-rowindex'),
    ]).to.eql(['41', '6']);
    Object.assign(host, { rows: [], loading: true });
    await settle();
    expect(shownText(host)).to.include('Loading').and.not.include('No rows');
  });

  it('selects rows, ranges and all', async () => {
    const host = await table(numbered(6), 'selectable');
    const events = record(document, 'hx-select');
    await click(all(host, '.tick')[2]);
    await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'Shift+Space', 'Shift+ArrowDown');
    expect(all(host, '.tick')[0].indeterminate).to.equal(true);
    await press('Control+a');
    await click(all(host, '.tick')[0]);
    expect(
      detailsOf(events).map(({ selectedRows }) => selectedRows.map(({ id }) => id).join('')),
    ).to.eql(['1', '123', '1234', '012345', '']);
  });

  it('selects one of two rows that share a key, and not both', async () => {
    const host = await table(
      [
        { id: 1, name: 'A' },
        { id: 1, name: 'B' },
      ],
      'selectable',
    );
    await click(all(host, '.tick')[2]);
    expect(host.selectedRows).to.eql([{ id: 1, name: 'B' }]);
  });

  it('keeps focus and selection on the same key when rows are replaced', async () => {
    const host = await table(numbered(4), 'selectable');
    await click(all(host, 'td')[1]);
    await press('Space');
    host.rows = numbered(9).reverse();
    await settle();
    expect([focused(), host.selectedKeys]).to.eql(['Row 0', [0]]);
    expect(all(host, '[aria-selected=true]').map(shownText)).to.eql(['Row 0 0']);
    host.rows = numbered(9).slice(1);
    await settle();
    expect(focused()).to.equal('Row 8');
  });

  it('is one tab stop, with grid keys that are mirrored for right to left', async () => {
    const host = await table(numbered(30));
    const after = host.parentNode.appendChild(document.createElement('input'));
    all(host, '.sort')[0].focus();
    const seen = [];
    for (const key of [
      'ArrowDown',
      'End',
      'PageDown',
      'Home',
      'Control+End',
      'ArrowDown',
      'Control+Home',
    ]) {
      await press(key);
      seen.push(focused());
    }
    expect(seen).to.eql(['Row 0', '0', '10', 'Row 10', '29', '29', 'Name']);
    host.dir = 'rtl';
    await press('ArrowLeft');
    expect(focused()).to.equal('Value');
    await press('Tab');
    expect(hasFocus(after)).to.equal(true);
  });

  it('draws a window of a long list, tells its true length, and keeps the focused row', async () => {
    const host = await table(numbered(100_000));
    const scroller = part(host, 'scroller');
    await click(part(host, 'cell'));
    scroller.scrollTop = scroller.scrollHeight / 2;
    await until(() => column(host, 0).includes('Row 50000'));
    expect(column(host, 0).length).to.be.below(50);
    expect([focused(), part(host, 'table').getAttribute('aria-rowcount')]).to.eql([
      'Row 0',
      '100001',
    ]);
    await press('Control+End');
    expect(focused()).to.equal('99999');
    expect(focusedElement().getBoundingClientRect().bottom).to.be.closeTo(
      scroller.getBoundingClientRect().bottom,
      2,
    );
    expect(all(host, 'th')[0].getBoundingClientRect().top).to.be.closeTo(
      scroller.getBoundingClientRect().top,
      1,
    );
  });

  it('fills the view with rows of uneven height, down to the last', async () => {
    const rows = numbered(1000).map((row) => ({
      ...row,
      value: 'word '.repeat((row.id % 5) * 20),
    }));
    const host = await table(rows);
    const scroller = part(host, 'scroller');
    const rowAt = (up) => {
      const { x, bottom } = scroller.getBoundingClientRect();
      return host.shadowRoot.elementFromPoint(x + 20, bottom - up).closest('[part~=row]');
    };
    for (const top of [500, 20_000, 19_700, 1e6]) {
      scroller.scrollTop = top;
      await until(() => rowAt(5) && rowAt(scroller.clientHeight - 50));
    }
    await until(() => rowAt(5)?.dataset.index === '999');
  });

  it('resizes a column by drag or key, and keeps a pinned one in view', async () => {
    const own = [
      { key: 'value', width: 900 },
      { key: 'name', pinned: true, resizable: true, width: 120 },
    ];
    const host = await table(numbered(300), '', own);
    const events = record(document, 'hx-column-resize');
    const [heading] = all(host, 'th');
    const [x, y] = pointOf(heading.querySelector('.grip'));
    await drag([x, y], [x + 50, y]);
    heading.focus();
    await press('Shift+ArrowLeft');
    expect(detailsOf(events)).to.eql([170, 154].map((width) => ({ key: 'name', width })));
    const left = heading.getBoundingClientRect().x;
    part(host, 'scroller').scrollLeft = 100;
    expect([heading.offsetWidth, part(host, 'cell').getBoundingClientRect().x]).to.eql([154, left]);
  });

  it('gives CSV of every matching row, in which nothing runs as a formula', async () => {
    const host = await table(
      valued('=1+1', ' @SUM(A1)', -4.5, '-2+3', 'a "b",\nc', 'x;=1', null),
      'page-size="1"',
    );
    expect(
      host
        .toCSV()
        .split('\r\n')
        .map((line) => line.replace(/^Row \d,/, '')),
    ).to.eql(['Name,Value', "'=1+1", "' @SUM(A1)", '-4.5', "'-2+3", '"a ""b"",\nc"', '"x;=1"', '']);
  });

  it('lets the page go on while it filters a long list, and ends on the latest filter', async () => {
    const host = await table(numbered(30_000));
    host.filter = 'row 1';
    await task();
    expect(column(host, 0)[0]).to.equal('Row 0');
    host.filter = 'row 29999';
    await host.updateComplete;
    expect(column(host, 0)).to.eql(['Row 29999']);
  });
});
