import { define } from '../../core/define.js';
import { HelixTimeline } from './hx-timeline.js';
import { HelixTimelineItem } from './hx-timeline-item.js';

define('hx-timeline-item', HelixTimelineItem);
define('hx-timeline', HelixTimeline);

export * from './hx-timeline.js';
export * from './hx-timeline-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-timeline': HelixTimeline;
    'hx-timeline-item': HelixTimelineItem;
  }
}
