import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  shownText,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-timeline label="Stay" lang="en-US"><hx-timeline-item datetime="2026-03-04"><span slot="heading">Admitted</span></hx-timeline-item><hx-timeline-item datetime="Later">Home</hx-timeline-item></hx-timeline>`;

describe('hx-timeline', () => {
  elementSuite({ tag: 'hx-timeline', markup });
  holdsSizeSuite({ tag: 'hx-timeline', markups: [markup] });

  it('writes a date in the language, and other text as given', async () => {
    expect(shownText(await fixture(markup))).to.equal('Admitted Mar 4, 2026 Later Home');
  });

  itInChromium('is a named list', async () => {
    await fixture(markup);
    expect((await accessibleNodes('list'))[0].name).to.equal('Stay');
    expect(await accessibleNodes('listitem')).to.have.length(2);
  });
});
