import { define } from '../../core/define.js';
import { HelixAvatar } from './hx-avatar.js';

define('hx-avatar', HelixAvatar);

export * from './hx-avatar.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-avatar': HelixAvatar;
  }
}
