import { define } from '../../core/define.js';
import { HelixTable } from './hx-table.js';
import { HelixTd } from './hx-td.js';
import { HelixTh } from './hx-th.js';
import { HelixTr } from './hx-tr.js';
import { HelixThead } from './hx-thead.js';
import { HelixTbody } from './hx-tbody.js';
import { HelixTfoot } from './hx-tfoot.js';

define('hx-td', HelixTd);
define('hx-th', HelixTh);
define('hx-tr', HelixTr);
define('hx-thead', HelixThead);
define('hx-tbody', HelixTbody);
define('hx-tfoot', HelixTfoot);
define('hx-table', HelixTable);

export * from './hx-table.js';
export * from './hx-td.js';
export * from './hx-th.js';
export * from './hx-tr.js';
export * from './hx-thead.js';
export * from './hx-tbody.js';
export * from './hx-tfoot.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-table': HelixTable;
    'hx-td': HelixTd;
    'hx-th': HelixTh;
    'hx-tr': HelixTr;
    'hx-thead': HelixThead;
    'hx-tbody': HelixTbody;
    'hx-tfoot': HelixTfoot;
  }
}
