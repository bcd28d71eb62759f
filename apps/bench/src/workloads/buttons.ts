import type { Workload } from '../workload.ts';

export default {
  name: '1,000 buttons',
  count: 1000,
  contenders: {
    HelixUI: {
      imports: ['@helixui/library/components/hx-button'],
      markup: (i) => `<hx-button>Save ${i}</hx-button>`,
    },
    'Web Awesome': {
      imports: ['@awesome.me/webawesome/dist/components/button/button.js'],
      markup: (i) => `<wa-button>Save ${i}</wa-button>`,
    },
    Shoelace: {
      imports: ['@shoelace-style/shoelace/dist/components/button/button.js'],
      markup: (i) => `<sl-button>Save ${i}</sl-button>`,
    },
    'Material Web': {
      imports: ['@material/web/button/filled-button.js'],
      markup: (i) => `<md-filled-button>Save ${i}</md-filled-button>`,
    },
    Native: {
      imports: [],
      markup: (i) => `<button>Save ${i}</button>`,
    },
    'Markup only': {
      imports: ['./markup-only.ts'],
      markup: (i) => `<only-button>Save ${i}</only-button>`,
    },
    'Bare Lit': {
      imports: ['./bare-lit.ts'],
      markup: (i) => `<bare-button>Save ${i}</bare-button>`,
    },
  },
} satisfies Workload;
