import {
  accessibleNodes,
  click,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  part,
  record,
  shownText,
} from '../../../test/index.js';
import './index.js';

describe('hx-badge', () => {
  elementSuite({
    tag: 'hx-badge',
    markup: '<hx-badge variant="success" removable="">Paid</hx-badge>',
  });

  for (const [attributes, text] of [
    ['count="0"', '0'],
    ['count="99"', '99'],
    ['count="100"', '99+'],
    ['count="1200" max="5000" lang="de"', '1.200'],
    ['count="many"', ''],
  ])
    it(`shows ${attributes} as "${text}"`, async () => {
      expect(shownText(await fixture(`<hx-badge ${attributes}></hx-badge>`))).to.equal(text);
    });

  it('asks the page to remove it', async () => {
    const badge = await fixture('<hx-badge removable>Latex</hx-badge>');
    const events = record(document, 'hx-remove');
    await click(part(badge, 'remove-button'));
    expect([events.length, badge.isConnected]).to.eql([1, true]);
  });

  itInChromium('names its dot and its remove button', async () => {
    await fixture(`<hx-badge dot-label="Unread"></hx-badge><hx-badge removable>Latex</hx-badge>
      <hx-badge removable remove-label="Clear filter">Ward</hx-badge>`);
    const names = (await accessibleNodes()).map(({ name }) => name);
    expect(names).to.include.members(['Unread', 'Remove Latex', 'Clear filter']);
  });
});
