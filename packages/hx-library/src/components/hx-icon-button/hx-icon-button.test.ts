import {
  accessibleNodes,
  click,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  submits,
} from '../../../test/index.js';
import './index.js';

const markup = '<hx-icon-button label="Send" type="submit" name="op" value="go">→</hx-icon-button>';

describe('hx-icon-button', () => {
  elementSuite({ tag: 'hx-icon-button', markup });

  it('is square, and submits with its name and value', async () => {
    const form = await fixture(`<form>${markup}</form>`);
    const posts = submits(form);
    await click(form.firstChild);
    expect(posts).to.eql([['op=go']]);
    expect([form.firstChild.offsetWidth, form.firstChild.offsetHeight]).to.eql([44, 44]);
  });

  itInChromium('is named by its label, as a link too', async () => {
    await fixture(`${markup}<hx-icon-button label="Home" href="#home">⌂</hx-icon-button>`);
    expect((await accessibleNodes('button'))[0].name).to.equal('Send');
    expect((await accessibleNodes('link'))[0].name).to.equal('Home');
  });
});
