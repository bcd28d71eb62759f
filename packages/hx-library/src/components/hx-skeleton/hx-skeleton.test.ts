import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  elementSuite,
  expect,
  fixture,
  part,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-skeleton variant="paragraph">Ready</hx-skeleton>`;

describe('hx-skeleton', () => {
  elementSuite({ tag: 'hx-skeleton', markup });
  holdsSizeSuite({
    tag: 'hx-skeleton',
    markups: [
      markup,
      '<hx-skeleton></hx-skeleton>',
      '<hx-skeleton variant="circle"></hx-skeleton>',
    ],
  });

  it('gives way to its content, and says so once', async () => {
    const host = await fixture(markup);
    const events = record(host, 'hx-loaded');
    expect(shownText(host)).to.equal('');
    host.loaded = true;
    await settle();
    host.animated = false;
    await settle();
    expect([shownText(host), events.length]).to.eql(['Ready', 1]);
  });

  it('takes the size given', async () => {
    const shape = part(
      await fixture('<hx-skeleton width="120" height="2rem"></hx-skeleton>'),
      'placeholder',
    );
    expect([shape.offsetWidth, shape.offsetHeight]).to.eql([120, 32]);
  });
});
