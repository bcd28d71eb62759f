import { commonTokens } from '@helixui/tokens/sheets';
import { pageTokens } from '../core/element.js';
import { surviveTranslators } from '../core/translation.js';
import { bareStyles } from './bare.js';

pageTokens.push(commonTokens);
surviveTranslators();

/**
 * An element's first sheet. It brings what nearly all need and `bareStyles` leaves out: the common
 * tokens, and text that stays true under a page translator.
 */
export const baseStyles = [bareStyles];
