import assert from 'node:assert/strict';
import { it } from 'node:test';
import { apiTables } from '../build/api.ts';

it('leaves `undefined` out of a parameter’s type only where it is optional', () => {
  const parameters = [
    { name: 'a', type: { text: 'string | undefined' } },
    { name: 'b', optional: true, type: { text: 'number | undefined' } },
    { name: 'c', optional: true, type: { text: "undefined | 'up' | 'down'" } },
  ];
  const [{ rows }] = apiTables({ members: [{ kind: 'method', name: 'go', parameters }] });
  assert.equal(rows[0][0], "`go(a: string | undefined, b?: number, c?: 'up' | 'down')`");
});
