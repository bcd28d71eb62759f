import { baseStyles } from '../../styles/base.js';
import { sectionStyles } from './hx-table.styles.js';
import { HelixTableSection } from './section.js';

/**
 * Put it in `hx-table`.
 *
 * @tag hx-tbody
 * @summary The rows of a table that hold its data.
 * @slot - Its `hx-tr` elements.
 */
export class HelixTbody extends HelixTableSection {
  static override styles = [baseStyles, sectionStyles];
}
