import {
  click,
  elementSuite,
  expect,
  fixture,
  press,
  record,
  shownText,
  until,
} from '../../../test/index.js';
import './index.js';

describe('hx-link', () => {
  elementSuite({
    tag: 'hx-link',
    markup: '<hx-link href="#leaflet" target="_blank">Leaflet</hx-link>',
  });

  it('navigates, unless hx-click is cancelled or it is disabled', async () => {
    const host = await fixture('<hx-link href="#leaflet">Leaflet</hx-link>');
    const events = record(document, 'hx-click');
    host.addEventListener('hx-click', (event) => event.preventDefault(), { once: true });
    await click(host);
    host.disabled = true;
    await click(host);
    expect([events.length, location.hash]).to.eql([1, '']);
    host.disabled = false;
    host.focus();
    await press('Enter');
    await until(() => location.hash === '#leaflet');
  });

  it('says that it opens a new tab, and gives that tab no opener', async () => {
    const host = await fixture('<hx-link href="#leaflet" target="_blank">Leaflet</hx-link>');
    expect([shownText(host), host.control.rel]).to.eql([
      'Leaflet (opens in a new tab)',
      'noopener noreferrer',
    ]);
  });
});
