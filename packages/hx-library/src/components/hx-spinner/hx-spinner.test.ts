import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  prefer,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-spinner></hx-spinner>`;

describe('hx-spinner', () => {
  elementSuite({ tag: 'hx-spinner', markup });
  holdsSizeSuite({
    tag: 'hx-spinner',
    markups: [markup, '<hx-spinner hx-size="lg"></hx-spinner>'],
  });

  itInChromium('is named, unless it is decorative', async () => {
    await fixture(`${markup}<hx-spinner decorative></hx-spinner>`);
    expect((await accessibleNodes('progressbar')).map(({ name }) => name)).to.eql(['Loading']);
  });

  itInChromium('stands still for users who ask for less motion', async () => {
    const { shadowRoot } = await fixture(markup);
    expect(shadowRoot.getAnimations()).not.to.eql([]);
    await prefer({ reducedMotion: 'reduce' });
    expect(shadowRoot.getAnimations()).to.eql([]);
  });
});
