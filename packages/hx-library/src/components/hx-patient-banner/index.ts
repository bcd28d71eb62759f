import { define } from '../../core/define.js';
import { HelixPatientBanner } from './hx-patient-banner.js';

define('hx-patient-banner', HelixPatientBanner);

export * from './hx-patient-banner.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-patient-banner': HelixPatientBanner;
  }
}
