import { baseStyles } from '../../styles/base.js';
import { sectionStyles, footStyles } from './hx-table.styles.js';
import { HelixTableSection } from './section.js';

/**
 * Put it in `hx-table`.
 *
 * @tag hx-tfoot
 * @summary The rows of a table that hold its totals.
 * @slot - Its `hx-tr` elements.
 */
export class HelixTfoot extends HelixTableSection {
  static override styles = [baseStyles, sectionStyles, footStyles];
}
