import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  elementSuite,
  expect,
  fixture,
  part,
  settle,
  shownText,
  until,
} from '../../../test/index.js';
import './index.js';

const picture =
  'data:image/svg+xml,' +
  encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>');
const broken = 'data:image/png,none';
const markup = `<hx-avatar initials="JE" label="Jo Example"></hx-avatar>`;

describe('hx-avatar', () => {
  elementSuite({ tag: 'hx-avatar', markup });
  holdsSizeSuite({ tag: 'hx-avatar', markups: [markup, '<hx-avatar hx-size="xl"></hx-avatar>'] });

  it('falls back to the initials, and tries again with a new picture', async () => {
    const host = await fixture(markup);
    host.src = broken;
    await settle();
    await until(() => shownText(host) === 'JE');
    host.src = picture;
    await settle();
    await until(() => part(host, 'image').naturalWidth);
    expect(shownText(host)).to.equal('');
  });

  it("never shows the last person's picture while the next loads", async () => {
    const host = await fixture(`<hx-avatar src="${picture}"></hx-avatar>`);
    const old = part(host, 'image');
    host.src = `${picture}%20`;
    await host.updateComplete;
    expect(old.isConnected).to.equal(false);
  });
});
