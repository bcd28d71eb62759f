import { commonTokens } from '@helixui/tokens/sheets';
import { pageTokens } from '../core/element.js';
import { bareStyles } from './bare.js';

pageTokens.push(commonTokens);

/** An element's first sheet. It brings the tokens that nearly all read, which `bareStyles` doesn't. */
export const baseStyles = [bareStyles];
