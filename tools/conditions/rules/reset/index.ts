import type { Condition } from '../../condition.ts';
import type * as Page from './page.ts';

export const condition: Condition<typeof Page> = {
  async check({ show, inPage }) {
    await show();
    return inPage.changesUnder('* { margin: 0; padding: 0; border: 0 solid }');
  },
};
