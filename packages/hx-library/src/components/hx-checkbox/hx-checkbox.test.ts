import { click, elementSuite, expect, fixture, toggleSuite } from '../../../test/index.js';
import './index.js';

describe('hx-checkbox', () => {
  elementSuite({ tag: 'hx-checkbox', markup: '<hx-checkbox checked="">I agree</hx-checkbox>' });
  toggleSuite('hx-checkbox');

  it('is indeterminate until it is clicked', async () => {
    const box = await fixture('<hx-checkbox label="All" indeterminate></hx-checkbox>');
    expect(box.control.indeterminate).to.equal(true);
    await click(box.control);
    expect([box.checked, box.indeterminate, box.control.indeterminate]).to.eql([
      true,
      false,
      false,
    ]);
  });

  it('is not ticked by a link in its label', async () => {
    const box = await fixture('<hx-checkbox>I accept the <a href="#terms">terms</a></hx-checkbox>');
    await click(box.querySelector('a'));
    expect([box.checked, location.hash]).to.eql([false, '#terms']);
  });
});
