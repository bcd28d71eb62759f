import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  part,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-progress-bar label="Upload" value="40"></hx-progress-bar>`;

describe('hx-progress-bar', () => {
  elementSuite({ tag: 'hx-progress-bar', markup });
  holdsSizeSuite({
    tag: 'hx-progress-bar',
    markups: [markup, '<hx-progress-bar></hx-progress-bar>'],
  });

  it('reads 100% and completes only when it is done, once', async () => {
    const host = await fixture(markup);
    const events = record(host, 'hx-complete');
    const seen = [];
    for (const value of [99.9, 100, 120]) {
      host.value = value;
      await settle();
      seen.push([shownText(host), events.length]);
    }
    expect(seen).to.eql([
      ['Upload 99%', 0],
      ['Upload 100%', 1],
      ['Upload 100%', 1],
    ]);
  });

  it('is indeterminate without a value', async () => {
    const host = await fixture(markup);
    host.removeAttribute('value');
    await settle();
    expect(part(host, 'track').matches(':indeterminate')).to.equal(true);
  });

  itInChromium('is named by its label', async () => {
    await fixture(`${markup}<hx-progress-bar></hx-progress-bar>`);
    expect((await accessibleNodes('progressbar')).map(({ name }) => name)).to.eql([
      'Upload',
      'Progress',
    ]);
  });
});
