import { define } from '../../core/define.js';
import { HelixSteps } from './hx-steps.js';
import { HelixStep } from './hx-step.js';

define('hx-step', HelixStep);
define('hx-steps', HelixSteps);

export * from './hx-steps.js';
export * from './hx-step.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-steps': HelixSteps;
    'hx-step': HelixStep;
  }
}
