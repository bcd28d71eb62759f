import {
  accessibleNodes,
  click,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  part,
  press,
  record,
} from '../../../test/index.js';
import './index.js';

const card = (attributes = '', more = '') =>
  `<hx-card ${attributes}><h3 slot="heading">Cardiology</h3><p>Second floor</p>${more}</hx-card>`;

describe('hx-card', () => {
  elementSuite({ tag: 'hx-card', markup: card('hx-href="#heart"') });

  it('gives empty sections no room', async () => {
    const host = await fixture(
      '<hx-card style="--hx-card-padding: 10px"><div style="height: 50px"></div></hx-card>',
    );
    expect(host.offsetHeight).to.equal(72);
  });

  it('is followed by a click anywhere and by Enter, but not by Space', async () => {
    const host = await fixture(card('href="#heart"'));
    const events = record(document, 'hx-click');
    await click(host.querySelector('p'));
    expect(location.hash).to.equal('#heart');
    host.focus();
    await press('Space', 'Enter');
    expect(events.map(({ detail }) => [detail.href, detail.url])).to.eql(
      Array(2).fill(['#heart', '#heart']),
    );
  });

  it('stays on the page when hx-click is cancelled, or an action is clicked', async () => {
    const host = await fixture(card('href="#lungs"', '<button slot="actions">Call</button>'));
    await click(host.querySelector('button'));
    host.addEventListener('hx-click', (event) => event.preventDefault());
    await click(host.querySelector('p'));
    expect(location.hash).not.to.equal('#lungs');
  });

  it('is no link without a safe URL', async () => {
    const host = await fixture(card('href="javascript:alert(1)"'));
    host.focus();
    expect(part(host, 'link')).to.equal(null);
  });

  itInChromium('names its link by its label, its heading or its content', async () => {
    await fixture(
      `${card('href="#a" hx-label="Heart care"')}${card('href="#b"')}<hx-card href="#c">Parking</hx-card>`,
    );
    const names = (await accessibleNodes('link')).map(({ name }) => name);
    expect(names).to.eql(['Heart care', 'Cardiology', 'Parking']);
  });
});
