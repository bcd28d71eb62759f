import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../test/locales.js';
import { applyMask, isContent } from './mask.js';

const masks = fc.constantFrom('(###) ###-####', '##/##/####', 'AA-****', '###-##-####');
const texts = fc.string({ unit: fc.constantFrom(...'0123456789ab -/().'), maxLength: 16 });
const content = (text) => [...text].filter(isContent).join('');

describe('applyMask', () => {
  it('never drops, adds or reorders a letter or a digit', () => {
    const keepsContent = fc.property(masks, texts, fc.boolean(), (mask, text, reflow) => {
      const masked = applyMask(mask, text, reflow);
      if (masked) expect(content(masked.text)).to.equal(content(text));
    });
    fc.assert(keepsContent, seeded);
  });

  it('leaves its own result alone', () => {
    const isStable = fc.property(masks, texts, (mask, text) => {
      const masked = applyMask(mask, text);
      if (masked) expect(applyMask(mask, masked.text)).to.eql(masked);
    });
    fc.assert(isStable, seeded);
  });

  it('refuses separators that would change the meaning', () => {
    expect(applyMask('##/##/####', '1/2/2026')).to.equal(undefined);
    expect(applyMask('###', '-5')).to.equal(undefined);
    expect(applyMask('###', '1.5')).to.equal(undefined);
    expect(applyMask('#.#', '1-5')).to.equal(undefined);
  });

  it('reads full-width and Arabic-Indic digits', () => {
    expect(applyMask('##-##', '１２٣٤')).to.eql({ text: '12-34', complete: true });
  });

  it('never turns a power or a fraction into plain digits', () => {
    expect([applyMask('###', '10²'), applyMask('#/#', '½')]).to.eql([undefined, undefined]);
  });
});
