import './index.js';

export { Formulas } from '../../../fhir/questionnaire/formulas.js';
