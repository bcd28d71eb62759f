import { define } from '../../core/define.js';
import '../hx-icon/index.js';
import { HelixClinicalStatus } from './hx-clinical-status.js';

define('hx-clinical-status', HelixClinicalStatus);

export * from './hx-clinical-status.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-clinical-status': HelixClinicalStatus;
  }
}
