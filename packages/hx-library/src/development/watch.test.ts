import { consoleMessages, expect, fixture, until } from '../../test/index.js';
import { watchMarkup } from './watch.js';

// The rules have their cases in hx-mcp. This runs the page's side of them in every engine.
describe('watchMarkup', () => {
  it('warns once of each mistake, and reads labels set from outside or as properties', async () => {
    const messages = consoleMessages();
    const field = { attributes: { label: null }, slots: ['help'], namedBy: 'label' };
    watchMarkup({ elements: { 'hx-dose': field }, tokens: ['--hx-space-1'] });
    const box = await fixture(`<div>
      <hx-dose></hx-dose>
      <hx-dose id="a"></hx-dose><label for="a">Dose</label>
      <hx-dose label="Dose" lable><i slot="hlep"></i><i slot="hlep"></i></hx-dose>
    </div>`);
    box.firstElementChild.label = 'Dose';
    box.style.setProperty('--hx-spaec-1', '0');
    await until(() => messages.length >= 3);
    expect(messages.map((text) => /mean "(.*)"/.exec(text)?.[1])).to.have.members([
      'label',
      'help',
      '--hx-space-1',
    ]);
  });
});
