import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  elementSuite,
  expect,
  fixture,
  part,
  record,
  settle,
  shownText,
  typesOf,
  until,
} from '../../../test/index.js';
import './index.js';

const picture =
  'data:image/svg+xml,' +
  encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>');
const broken = 'data:image/png,none';
const markup = `<hx-image src="${picture}" alt="Trace" ratio="16/9"></hx-image>`;

describe('hx-image', () => {
  elementSuite({ tag: 'hx-image', markup });
  holdsSizeSuite({ tag: 'hx-image', markups: [markup] });

  it('tries the fallback address, and then shows its text', async () => {
    const events = record(document, 'hx-load', 'hx-error');
    const host = await fixture(
      `<hx-image src="${broken}" fallback-src="${picture}" alt="Map"></hx-image>`,
    );
    await until(() => events.length);
    host.fallbackSrc = `${broken}2`;
    await until(() => events.length === 2);
    await settle();
    expect([typesOf(events), shownText(host)]).to.eql([['hx-load', 'hx-error'], 'Map']);
  });

  it('keeps its shape as it shrinks to fit', async () => {
    const host = await fixture(
      `<hx-image src="${picture}" width="400" height="300" rounded decorative alt="x"></hx-image>`,
    );
    host.parentNode.style.width = '200px';
    const image = part(host, 'image');
    expect([
      image.offsetWidth,
      image.offsetHeight,
      image.alt,
      getComputedStyle(image).borderTopLeftRadius,
    ]).to.eql([200, 150, '', '8px']);
  });
});
