import {
  accessibleNodes,
  click,
  consoleMessages,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  isShown,
  itInChromium,
  mount,
  part,
  press,
  record,
  settle,
  shownText,
  typesOf,
} from '../../../test/index.js';
import './index.js';

describe('hx-alert', () => {
  elementSuite({
    tag: 'hx-alert',
    markup: '<hx-alert heading="Saved" dismissible="">All done</hx-alert>',
  });

  it('is dismissed by its button, with events that stay on it, and hands focus on', async () => {
    const box = mount(
      '<hx-alert dismissible return-focus-to="#next">Saved</hx-alert><input id="next">',
    );
    const [alert, next] = box.children;
    const [own, outer] = [alert, box].map((one) => record(one, 'hx-close', 'hx-after-close'));
    await settle();
    part(alert, 'close-button').focus();
    await press('Enter');
    expect([typesOf(own), outer]).to.eql([['hx-close', 'hx-after-close'], []]);
    expect(detailsOf(own)[0]).to.eql({ reason: 'user' });
    expect([alert.open, isShown(alert), hasFocus(next)]).to.eql([false, false, true]);
  });

  it('stays when hx-close is cancelled', async () => {
    const alert = await fixture('<hx-alert dismissible>Saved</hx-alert>');
    alert.addEventListener('hx-close', (event) => event.preventDefault());
    await click(part(alert, 'close-button'));
    expect(alert.open).to.equal(true);
  });

  it('says so when return-focus-to matches nothing', async () => {
    const messages = consoleMessages();
    const alert = await fixture('<hx-alert dismissible return-focus-to="##">Saved</hx-alert>');
    await click(part(alert, 'close-button'));
    expect(messages).to.eql(['hx-alert: return-focus-to matches nothing: ##']);
  });

  it('takes "false" for open and show-icon, and names its tone in words', async () => {
    const alert = await fixture(
      '<hx-alert variant="danger" open="false" show-icon="false">Late</hx-alert>',
    );
    expect(shownText(alert)).to.equal('');
    alert.open = true;
    await settle();
    expect([shownText(alert), isShown(part(alert, 'icon'))]).to.eql(['Error : Late', false]);
  });

  itInChromium('interrupts only for a warning or an error', async () => {
    await fixture(
      ['info', 'success', 'warning', 'error']
        .map((v) => `<hx-alert variant="${v}">A</hx-alert>`)
        .join(''),
    );
    const roles = (await accessibleNodes())
      .map(({ role }) => role)
      .filter((role) => /alert|status/.test(role));
    expect(roles).to.eql(['status', 'status', 'alert', 'alert']);
  });
});
