// What the element loads when it is first on a page: the view, and the elements that nearly every
// form has. The rest of this folder comes when a form needs it. Each of those modules imports this
// one, or esbuild would cut it into a piece for each set of importers, too small to compress.
import '../../hx-button/index.js';
import '../../hx-date-picker/index.js';
import '../../hx-form/index.js';
import '../../hx-number-input/index.js';
import '../../hx-radio-group/index.js';
import '../../hx-text-input/index.js';
import '../../hx-textarea/index.js';

export { QuestionnaireView } from '../view.js';
