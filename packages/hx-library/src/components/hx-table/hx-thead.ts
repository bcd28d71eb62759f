import { baseStyles } from '../../styles/base.js';
import { sectionStyles, headStyles } from './hx-table.styles.js';
import { HelixTableSection } from './section.js';

/**
 * Put it in `hx-table`.
 *
 * @tag hx-thead
 * @summary The rows of a table that hold its headings.
 * @slot - Its `hx-tr` elements.
 */
export class HelixThead extends HelixTableSection {
  static override styles = [baseStyles, sectionStyles, headStyles];
}
