// Compiled against the built package. Each `@ts-expect-error` fails if its line is accepted.
import '@helixui/library/types/svelte';
import '@helixui/library/types/vue';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { GlobalComponents } from 'vue';

type InVue<Tag extends 'hx-button' | 'hx-text-input'> = InstanceType<
  GlobalComponents[Tag]
>['$props'];

export const vue: InVue<'hx-text-input'> = {
  'help-text': 'a',
  onHxInput: (event) => event.detail.value.trim(),
};
export const svelte: SvelteHTMLElements['hx-text-input'] = {
  'onhx-input': (event) => event.target.value.trim(),
};
// @ts-expect-error No such variant.
export const wrongInVue: InVue<'hx-button'> = { variant: 'loud' };
// @ts-expect-error No such variant.
export const wrongInSvelte: SvelteHTMLElements['hx-button'] = { variant: 'loud' };
