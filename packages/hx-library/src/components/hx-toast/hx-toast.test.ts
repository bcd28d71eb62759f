import {
  announcements,
  click,
  descendants,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  holdTimers,
  hover,
  isShown,
  part,
  press,
  record,
  settle,
  shownText,
  typesOf,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import '../hx-dialog/index.js';
import { toast } from './index.js';

const stack = (inner, attributes = '') => `<hx-toast-stack ${attributes}>${inner}</hx-toast-stack>`;
const one = (text, attributes = '') => `<hx-toast open ${attributes}>${text}</hx-toast>`;
const showing = () =>
  descendants().filter(
    (element) => element.localName === 'hx-toast' && isShown(part(element, 'toast')),
  );

describe('hx-toast', () => {
  afterEach(() =>
    document.querySelectorAll('body > hx-toast-stack').forEach((own) => own.remove()),
  );

  elementSuite({
    tag: 'hx-toast-stack',
    entry: 'hx-toast',
    markup: stack(one('Saved', 'duration="0"')),
  });

  it('shows a message as text, announces it once, and is removed when its time is up', async () => {
    const element = toast({ message: '<b>Saved</b>', variant: 'success', duration: 30 });
    const events = record(element, 'hx-show', 'hx-hide', 'hx-after-hide');
    await until(() => !element.isConnected);
    expect(typesOf(events)).to.eql(['hx-show', 'hx-hide', 'hx-after-hide']);
    expect(await announcements()).to.eql(['Success: <b>Saved</b>']);
  });

  it('queues beyond the limit, and announces each as it shows', async () => {
    const host = await fixture(
      stack(['A', 'B', 'C'].map((text) => one(text, 'duration="0"')).join(''), 'stack-limit="2"'),
    );
    expect([shownText(host), await announcements()]).to.eql(['A B', ['A', 'B']]);
    await click(part(host.firstChild, 'close-button'));
    expect([shownText(host), await announcements()]).to.eql(['B C', ['A', 'B', 'C']]);
  });

  it('stops its time while hovered or focused', async () => {
    const timeUp = holdTimers(1000);
    const element = (await fixture(stack(one('Saved', 'duration="900000" closable')))).firstChild;
    await hover(part(element, 'toast'));
    await timeUp();
    part(element, 'close-button').focus();
    await hover([5, 5]);
    await timeUp();
    expect(element.open).to.equal(true);
    part(element, 'close-button').blur();
    await settle();
    await timeUp();
    expect(element.open).to.equal(false);
  });

  it('stays when it is an error or has an action, and gives focus back on Escape', async () => {
    const timeUp = holdTimers(1000);
    const host = await fixture(
      `<input>${one('Failed', 'variant="error"')}${one('Gone <a slot="action" href="#undo">Undo</a>')}${one('Saved')}`,
    );
    expect(showing().map((element) => isShown(part(element, 'close-button')))).to.eql([
      true,
      true,
      false,
    ]);
    await timeUp();
    expect(showing().map(shownText)).to.eql(['Failed', 'Gone Undo']);
    host.focus();
    await press('Tab', 'Escape');
    expect([host.nextSibling.open, hasFocus(host)]).to.eql([false, true]);
  });

  for (const [kind, markup] of [
    ['hx-dialog', '<hx-dialog heading="Edit"><input></hx-dialog>'],
    ['native dialog', '<dialog><input></dialog>'],
  ]) {
    it(`is on top of a modal ${kind} and announced, and its button works`, async () => {
      const dialog = await fixture(markup);
      dialog.showModal();
      let undone = 0;
      const element = toast({
        message: 'Deleted',
        action: { label: 'Undo', onClick: () => undone++ },
      });
      await settle();
      expect([showing().length, await announcements()]).to.eql([1, ['Deleted Undo']]);
      await click(showing()[0].querySelector('button'));
      expect([undone, dialog.open, element.isConnected, showing()]).to.eql([1, true, false, []]);
    });

    it(`follows into and out of a modal ${kind} without moving the page's markup`, async () => {
      const host = await fixture(
        stack(one('Deleted <hx-button slot="action">Undo</hx-button>')) + markup,
      );
      const [before, clicks] = [host.outerHTML, record(document, 'hx-click')];
      host.nextSibling.showModal();
      await settle();
      await press('Tab', 'Enter');
      expect(clicks.map(({ target }) => host.contains(target))).to.eql([true]);
      host.firstChild.firstChild.data = 'Removed ';
      await until(() => shownText(showing()[0]) === 'Removed Undo');
      host.firstChild.firstChild.data = 'Deleted ';
      host.nextSibling.close();
      await until(() => showing()[0] === host.firstChild);
      expect([host.outerHTML, await announcements()]).to.eql([before, ['Deleted Undo']]);
    });
  }
});
