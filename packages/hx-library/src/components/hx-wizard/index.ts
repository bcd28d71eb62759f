import { define } from '../../core/define.js';
import '../hx-alert/index.js';
import '../hx-button/index.js';
import '../hx-error-summary/index.js';
import '../hx-steps/index.js';
import { HelixWizard } from './hx-wizard.js';
import { HelixWizardStep } from './hx-wizard-step.js';

define('hx-wizard-step', HelixWizardStep);
define('hx-wizard', HelixWizard);

export * from './hx-wizard.js';
export * from './hx-wizard-step.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-wizard': HelixWizard;
    'hx-wizard-step': HelixWizardStep;
  }
}
