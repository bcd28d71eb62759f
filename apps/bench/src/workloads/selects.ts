import type { Workload } from '../workload.ts';

const options = (tag: string) =>
  Array.from({ length: 10 }, (_, i) => `<${tag} value="v${i}">Option ${i}</${tag}>`).join('');

export default {
  name: '50 ten-option selects',
  count: 50,
  contenders: {
    HelixUI: {
      imports: ['@helixui/library/components/hx-select'],
      markup: (i) => `<hx-select label="Ward ${i}">${options('option')}</hx-select>`,
    },
    'Web Awesome': {
      imports: [
        '@awesome.me/webawesome/dist/components/select/select.js',
        '@awesome.me/webawesome/dist/components/option/option.js',
      ],
      markup: (i) => `<wa-select label="Ward ${i}">${options('wa-option')}</wa-select>`,
    },
    Shoelace: {
      imports: [
        '@shoelace-style/shoelace/dist/components/select/select.js',
        '@shoelace-style/shoelace/dist/components/option/option.js',
      ],
      markup: (i) => `<sl-select label="Ward ${i}">${options('sl-option')}</sl-select>`,
    },
    'Material Web': {
      imports: ['@material/web/select/outlined-select.js', '@material/web/select/select-option.js'],
      markup: (i) =>
        `<md-outlined-select label="Ward ${i}">${options('md-select-option')}</md-outlined-select>`,
    },
    Native: {
      imports: [],
      markup: (i) => `<label>Ward ${i}<select>${options('option')}</select></label>`,
    },
    'Bare Lit': {
      imports: ['./bare-lit.ts'],
      markup: (i) => `<bare-select label="Ward ${i}"></bare-select>`,
    },
  },
} satisfies Workload;
