import { isControl } from './controls.js';

type StateEvent = JQuery.TriggeredEvent & { trigger?: boolean; value?: boolean };

const scope = '.js-form-item, .js-form-submit, .js-form-wrapper';

/** Lets `#states` find our controls with `:input`, read them, and act on them. */
export function bridgeStates(): void {
  const pseudos = jQuery.expr.pseudos as unknown as { input: (element: Element) => boolean };
  const { input: isNative } = pseudos;
  pseudos.input = (element) =>
    (isNative(element) || isControl(element)) && !element.closest('[data-hx-fallback]');

  // A rule compares text, and these have numbers for values.
  for (const tag of ['hx-number-input', 'hx-slider', 'hx-rating']) {
    jQuery.valHooks[tag] = {
      get: (control) => String((control as { value?: number | null }).value ?? ''),
    };
  }

  const onState = (state: string, act: (control: HTMLElement, on: boolean) => void) => {
    jQuery(document).on(`state:${state}`, ({ trigger, target, value = false }: StateEvent) => {
      const region = trigger && (target as Element).closest(scope);
      if (!region) return;
      for (const control of [region, ...region.querySelectorAll('*')].filter(isControl)) {
        // A group hands its state down, and an option may be disabled for a reason of its own.
        if (state === 'checked' || !control.parentElement?.matches('hx-checkbox-group'))
          act(control, value);
      }
    });
  };
  onState('disabled', (control, on) => control.toggleAttribute('disabled', on));
  onState('readonly', (control, on) => control.toggleAttribute('readonly', on));
  onState('checked', (control, on) => {
    if ('checked' in control) jQuery(control).prop('checked', on).trigger('change');
  });
}
