import { define } from '../../core/define.js';
import { HelixTheme } from './hx-theme.js';

define('hx-theme', HelixTheme);

export * from './hx-theme.js';
export { HelixBrandRegistry, type BrandTokens } from '@helixui/tokens/brand-registry';

declare global {
  interface HTMLElementTagNameMap {
    'hx-theme': HelixTheme;
  }
}
