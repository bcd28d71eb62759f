import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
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
  settle,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-tag removable>Latex</hx-tag>`;

describe('hx-tag', () => {
  elementSuite({ tag: 'hx-tag', markup });
  holdsSizeSuite({ tag: 'hx-tag', markups: [markup] });

  it('asks to be removed, unless it is disabled', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-remove');
    host.focus();
    await press('Enter');
    host.disabled = true;
    await settle();
    await click(part(host, 'remove-button'));
    expect([events.length, host.isConnected]).to.eql([1, true]);
  });

  itInChromium('says what its button removes', async () => {
    await fixture(markup);
    expect((await accessibleNodes('button'))[0].name).to.equal('Remove Latex');
  });
});
