import { define } from '../../core/define.js';
import { HelixOtpInput } from './hx-otp-input.js';

define('hx-otp-input', HelixOtpInput);

export * from './hx-otp-input.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-otp-input': HelixOtpInput;
  }
}
