import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  press,
  record,
  settle,
} from '../../../test/index.js';
import './index.js';

const steps = (
  attributes = '',
) => `<hx-steps ${attributes}><hx-step label="You" status="complete"></hx-step>
  <hx-step label="Cover" status="error"></hx-step><hx-step label="History" status="active"></hx-step>
  <hx-step label="Review" disabled></hx-step></hx-steps>`;
const rows = (host) =>
  new Set([...host.children].map(({ control }) => control.getBoundingClientRect().top)).size;

describe('hx-steps', () => {
  elementSuite({ tag: 'hx-steps', markup: steps() });

  it('reports the step that is chosen, unless it is disabled', async () => {
    const host = await fixture(steps());
    const events = record(document, 'hx-step-click');
    await click(host.children[3].control);
    host.children[1].focus();
    await press('Enter');
    expect(detailsOf(events).map(({ step, index }) => [step.label, index])).to.eql([['Cover', 1]]);
  });

  itInChromium(
    'says the place and status of each step, and counts again as they change',
    async () => {
      const host = await fixture(steps());
      host.children[3].hidden = true;
      await settle();
      expect((await accessibleNodes('button')).map(({ name }) => name.trim())).to.eql([
        'Step 1 of 3: You (completed)',
        'Step 2 of 3: Cover (has a problem)',
        'Step 3 of 3: History',
      ]);
      expect(host.children[2].control.ariaCurrent).to.equal('step');
    },
  );

  it('is a row where that fits, and else a column', async () => {
    expect(rows(await fixture(steps('style="width: 600px"')))).to.equal(1);
    expect(rows(await fixture(steps('style="width: 300px"')))).to.equal(4);
    expect(rows(await fixture(steps('orientation="vertical"')))).to.equal(4);
  });
});
