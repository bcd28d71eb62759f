import { expect } from 'chai';
import { accepts } from './accept.js';

describe('accepts', () => {
  for (const [accept, name, type, expected] of [
    ['', 'a.exe', '', true],
    ['.pdf, .PNG', 'SCAN.PDF', '', true],
    ['IMAGE/*', 'a.png', 'image/png', true],
    ['image/*', 'a.HEIC', '', true],
    ['application/dicom', 'a.dcm', 'application/octet-stream', true],
    ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
    ['image/*', 'a', '', false],
    ['.pdf', 'a.pdf.exe', '', false],
    ['image/png', 'a.png', 'text/html', false],
  ])
    it(`${expected ? 'takes' : 'refuses'} ${name} (${type}) for "${accept}"`, () =>
      expect(accepts(accept, { name, type })).to.equal(expected));
});
