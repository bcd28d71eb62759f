import type { Glyph } from '@helixui/icons';
import check from '@helixui/icons/glyphs/check';
import chevronDown from '@helixui/icons/glyphs/chevron-down';
import chevronLeft from '@helixui/icons/glyphs/chevron-left';
import chevronRight from '@helixui/icons/glyphs/chevron-right';
import chevronUp from '@helixui/icons/glyphs/chevron-up';
import circleAlert from '@helixui/icons/glyphs/circle-alert';
import circleCheck from '@helixui/icons/glyphs/circle-check';
import info from '@helixui/icons/glyphs/info';
import minus from '@helixui/icons/glyphs/minus';
import plus from '@helixui/icons/glyphs/plus';
import search from '@helixui/icons/glyphs/search';
import triangleAlert from '@helixui/icons/glyphs/triangle-alert';
import x from '@helixui/icons/glyphs/x';

/** The names that draw at once, with no request. */
export const builtIn = new Map<string, Glyph>([
  ['check', check],
  ['chevron-down', chevronDown],
  ['chevron-left', chevronLeft],
  ['chevron-right', chevronRight],
  ['chevron-up', chevronUp],
  ['circle-alert', circleAlert],
  ['circle-check', circleCheck],
  ['info', info],
  ['minus', minus],
  ['plus', plus],
  ['search', search],
  ['triangle-alert', triangleAlert],
  ['x', x],
]);
