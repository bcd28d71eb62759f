import { define } from '../../core/define.js';
import { HelixIcon } from './hx-icon.js';

define('hx-icon', HelixIcon);

export * from './hx-icon.js';
export {
  getBasePath,
  getIconLibrary,
  registerIconLibrary,
  setBasePath,
  unregisterIconLibrary,
  type Glyph,
  type IconLibrary,
} from '@helixui/icons';

declare global {
  interface HTMLElementTagNameMap {
    'hx-icon': HelixIcon;
  }
}
