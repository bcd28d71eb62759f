import { define } from '../../core/define.js';
import { HelixFileUpload } from './hx-file-upload.js';

define('hx-file-upload', HelixFileUpload);

export * from './hx-file-upload.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-file-upload': HelixFileUpload;
  }
}
