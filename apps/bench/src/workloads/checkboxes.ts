import type { Workload } from '../workload.ts';

export default {
  name: '500 checkboxes',
  count: 500,
  contenders: {
    HelixUI: {
      imports: ['@helixui/library/components/hx-checkbox'],
      markup: (i) => `<hx-checkbox>Choice ${i}</hx-checkbox>`,
    },
    'Web Awesome': {
      imports: ['@awesome.me/webawesome/dist/components/checkbox/checkbox.js'],
      markup: (i) => `<wa-checkbox>Choice ${i}</wa-checkbox>`,
    },
    Shoelace: {
      imports: ['@shoelace-style/shoelace/dist/components/checkbox/checkbox.js'],
      markup: (i) => `<sl-checkbox>Choice ${i}</sl-checkbox>`,
    },
    'Material Web': {
      imports: ['@material/web/checkbox/checkbox.js'],
      markup: (i) => `<label><md-checkbox></md-checkbox>Choice ${i}</label>`,
    },
    Native: {
      imports: [],
      markup: (i) => `<label><input type="checkbox">Choice ${i}</label>`,
    },
    'Markup only': {
      imports: ['./markup-only.ts'],
      markup: (i) => `<only-checkbox>Choice ${i}</only-checkbox>`,
    },
    'Bare Lit': {
      imports: ['./bare-lit.ts'],
      markup: (i) => `<bare-checkbox>Choice ${i}</bare-checkbox>`,
    },
  },
} satisfies Workload;
