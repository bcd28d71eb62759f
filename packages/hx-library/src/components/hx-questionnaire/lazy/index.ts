// The view, and the elements that nearly every form has. Each module of this folder imports this
// one, or esbuild would cut it into a piece for each set of importers, too small to compress.
import '../../hx-button/index.js';
import '../../hx-date-picker/index.js';
import '../../hx-form/index.js';
import '../../hx-number-input/index.js';
import '../../hx-radio-group/index.js';
import '../../hx-text-input/index.js';
import '../../hx-textarea/index.js';
import type { Events, Host } from '../host.js';
import type { Modules } from '../on-demand.js';
import { QuestionnaireView } from '../view.js';

/** The view is handed those modules, as importing them would close a circle. */
export const viewWith = (modules: Modules) => (host: Host, events: Events) =>
  new QuestionnaireView(host, events, modules);
