import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  itInChromium,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-divider>or</hx-divider>`;

describe('hx-divider', () => {
  elementSuite({ tag: 'hx-divider', markup });
  holdsSizeSuite({
    tag: 'hx-divider',
    markups: [markup, '<hx-divider spacing="lg"></hx-divider>'],
  });

  itInChromium('is a separator named by its text, unless it is decorative', async () => {
    await fixture(
      `${markup}<hx-divider orientation="vertical" label="End"></hx-divider><hx-divider decorative></hx-divider>`,
    );
    expect((await accessibleNodes('separator')).map(({ name }) => name)).to.eql(['or', 'End']);
  });
});
