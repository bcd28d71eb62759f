import { behavior } from './shared/behavior.js';

behavior('hxTooltip', '[data-drupal-tooltip]', (trigger, signal) => {
  const { drupalTooltip: text = '', placement } = trigger.dataset;
  if (!text) return;
  const tooltip = document.createElement('hx-tooltip');
  if (placement) tooltip.setAttribute('placement', placement);
  if (trigger.slot) tooltip.slot = trigger.slot;
  const content = Object.assign(document.createElement('span'), {
    slot: 'content',
    textContent: text,
  });
  trigger.removeAttribute('slot');
  trigger.replaceWith(tooltip);
  tooltip.append(trigger, content);
  signal.addEventListener('abort', () => {
    if (tooltip.slot) trigger.slot = tooltip.slot;
    tooltip.replaceWith(trigger);
  });
});
