import type { Workload } from '../workload.ts';

export default {
  name: '300 text inputs',
  count: 300,
  contenders: {
    HelixUI: {
      imports: ['@helixui/library/components/hx-text-input'],
      markup: (i) => `<hx-text-input label="Name ${i}"></hx-text-input>`,
    },
    'Web Awesome': {
      imports: ['@awesome.me/webawesome/dist/components/input/input.js'],
      markup: (i) => `<wa-input label="Name ${i}"></wa-input>`,
    },
    Shoelace: {
      imports: ['@shoelace-style/shoelace/dist/components/input/input.js'],
      markup: (i) => `<sl-input label="Name ${i}"></sl-input>`,
    },
    'Material Web': {
      imports: ['@material/web/textfield/outlined-text-field.js'],
      markup: (i) => `<md-outlined-text-field label="Name ${i}"></md-outlined-text-field>`,
    },
    Native: {
      imports: [],
      markup: (i) => `<label>Name ${i}<input></label>`,
    },
    'Markup only': {
      imports: ['./markup-only.ts'],
      markup: (i) => `<only-input label="Name ${i}"></only-input>`,
    },
    'Bare Lit': {
      imports: ['./bare-lit.ts'],
      markup: (i) => `<bare-input label="Name ${i}"></bare-input>`,
    },
  },
} satisfies Workload;
