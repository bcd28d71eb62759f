import { consoleMessages, elementSuite, expect, fixture, shownText } from '../../../test/index.js';
import './index.js';

const markup = `<hx-format-number value="1234.5"></hx-format-number>`;

describe('hx-format-number', () => {
  elementSuite({ tag: 'hx-format-number', markup });

  for (const [attributes, text] of [
    ['value="1234.00125"', '1,234.00125'],
    ['value="1234.5" lang="de"', '1.234,5'],
    ['value="0.125" type="percent"', '12.5%'],
    ['value="0.07" type="percent"', '7%'],
    ['value="3" type="currency" currency="EUR"', '€3.00'],
    ['value="2.5" type="unit" unit="milliliter"', '2.5 mL'],
    ['value="0.125" type="unit" unit="mg"', '0.125 mg'],
    ['value="2450000" type="bytes"', '2.5 MB'],
    ['value="1.26" maximum-fraction-digits="1"', '1.3'],
    ['value="0" minimum-fraction-digits="2"', '0.00'],
    ['value="<0.5"', '<0.5'],
    ['value="0x10"', '0x10'],
    ['', ''],
  ])
    it(`writes ${attributes} as "${text}"`, async () => {
      const box = await fixture(
        `<p lang="en-US"><hx-format-number ${attributes}></hx-format-number></p>`,
      );
      expect(shownText(box)).to.equal(text);
    });

  it('shows the value as given when an option is wrong, and says so', async () => {
    const messages = consoleMessages();
    const host = await fixture(
      '<hx-format-number value="3.5" type="currency" currency="dollars"></hx-format-number>',
    );
    expect([shownText(host), messages.length]).to.eql(['3.5', 1]);
  });
});
