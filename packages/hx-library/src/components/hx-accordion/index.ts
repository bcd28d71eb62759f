import { define } from '../../core/define.js';
import { HelixAccordion } from './hx-accordion.js';
import { HelixAccordionItem } from './hx-accordion-item.js';

define('hx-accordion-item', HelixAccordionItem);
define('hx-accordion', HelixAccordion);

export * from './hx-accordion.js';
export * from './hx-accordion-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-accordion': HelixAccordion;
    'hx-accordion-item': HelixAccordionItem;
  }
}
