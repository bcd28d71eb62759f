import {
  accessibleNodes,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  toggleSuite,
} from '../../../test/index.js';
import './index.js';

describe('hx-switch', () => {
  elementSuite({ tag: 'hx-switch', markup: '<hx-switch label="Reminders"></hx-switch>' });
  toggleSuite('hx-switch');

  itInChromium('is a switch', async () => {
    await fixture('<hx-switch checked>Reminders</hx-switch>');
    expect((await accessibleNodes('switch'))[0]).to.include({ name: 'Reminders', checked: true });
  });
});
