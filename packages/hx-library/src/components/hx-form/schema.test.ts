import * as v from 'valibot';
import { z } from 'zod';
import {
  click,
  consoleMessages,
  detailsOf,
  expect,
  fixture,
  part,
  record,
  shownText,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import '../hx-text-input/index.js';
import './index.js';

const zod = z.object({
  address: z.object({ city: z.string().min(3, 'Too short') }),
  items: z.array(z.object({ qty: z.coerce.number().min(1, 'Too few') })),
});
const city = v.pipe(v.string(), v.minLength(3, 'Too short'));
const qty = v.pipe(v.string(), v.transform(Number), v.minValue(1, 'Too few'));
const shape = { address: v.object({ city }), items: v.array(v.object({ qty })) };
const schemas = {
  Zod: zod,
  'async Zod': zod.refine(async () => true),
  Valibot: v.object(shape),
  'async Valibot': v.objectAsync(shape),
};
const custom = (validate) => ({ '~standard': { validate } });

async function draw(schema, more = '') {
  const host = await fixture(`<hx-form><hx-text-input name="address.city" value="X"></hx-text-input>
    <hx-text-input name="items[0].qty" value="0"></hx-text-input>${more}
    <hx-button type="submit" name="op" value="send">Send</hx-button></hx-form>`);
  host.schema = schema;
  const [sent, failed] = [record(host, 'hx-submit'), record(host, 'hx-invalid')];
  return {
    host,
    fields: [...host.querySelectorAll('hx-text-input')],
    button: host.lastElementChild,
    sent,
    failed,
  };
}

describe('hx-form with a schema', () => {
  for (const [name, schema] of Object.entries(schemas))
    it(`puts the issues of ${name} on fields by path, and then gives its data`, async () => {
      const { fields, button, sent, failed } = await draw(schema);
      await click(button);
      await until(() => failed.length);
      expect(fields.map((field) => shownText(part(field, 'error')))).to.eql([
        'Too short',
        'Too few',
      ]);
      [fields[0].value, fields[1].value] = ['Nowhere', '2'];
      await click(button);
      await until(() => sent.length);
      const [{ data, values }, ...more] = detailsOf(sent);
      expect([data, values.op, more]).to.eql([
        { address: { city: 'Nowhere' }, items: [{ qty: 2 }] },
        'send',
        [],
      ]);
    });

  it('gives a list as an array, with one entry or none, and no way to a prototype', async () => {
    const more = `<input type="checkbox" name="a" checked><input type="checkbox" name="a">
      <select name="b" multiple></select><input name="__proto__.polluted" value="1">`;
    const { host, sent } = await draw(
      custom((value) => ({ value })),
      more,
    );
    host.requestSubmit();
    expect(sent[0].detail.data).to.deep.include({ a: ['on'], b: [] });
    expect({}.polluted).to.equal(undefined);
  });

  it('asks a slow schema again if the values change meanwhile', async () => {
    const { host, fields, sent } = await draw(
      custom(async ({ address }) => ({ value: address.city })),
    );
    host.requestSubmit();
    host.requestSubmit();
    fields[0].value = 'Elsewhere';
    await until(() => sent.length);
    expect(detailsOf(sent).map(({ data }) => data)).to.eql(['Elsewhere']);
  });

  it('lists an issue with no field, and submits nothing if the schema throws', async () => {
    const logged = consoleMessages();
    const { host, sent } = await draw(custom(() => ({ issues: [{ message: 'Closed today' }] })));
    host.requestSubmit();
    expect(shownText(host)).to.include('Closed today');
    host.schema = custom(() => JSON.parse('{'));
    host.requestSubmit();
    expect(shownText(host)).to.include('could not be checked');
    expect([sent, logged.length]).to.eql([[], 1]);
  });
});
