import {
  click,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  part,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

describe('hx-field-label', () => {
  elementSuite({
    tag: 'hx-field-label',
    markup: '<hx-field-label required="">Name</hx-field-label>',
  });

  it('names and clicks a control that comes later, and takes the name back', async () => {
    const label = await fixture('<hx-field-label for="sms" optional>Text me</hx-field-label>');
    const box = await fixture('<input id="sms" type="checkbox">');
    await click(part(label, 'label'));
    expect([box.ariaLabel, box.checked, hasFocus(box)]).to.eql(['Text me (optional)', true, true]);
    label.required = true;
    await settle();
    expect([shownText(label), box.ariaLabel]).to.eql(['Text me *', 'Text me']);
    label.remove();
    expect(box.ariaLabel).to.equal(null);
  });
});
