// Drupal's form scripts look for native controls. This shows them ours as well.
import { bridgeAjaxForm, bridgeSerialize } from './forms/serialize.js';
import { bridgeStates } from './forms/states.js';
import { guardAjax } from './forms/unreadable.js';
import { bindExposedButton } from './forms/views.js';
import { behavior } from './shared/behavior.js';

bridgeSerialize();
bridgeStates();

// AJAX and BigPipe parse markup with scripts off, which makes a fallback's controls real.
behavior('hxFormFallback', 'noscript[data-hx-fallback]', (fallback) => fallback.remove());

behavior('hxExposedFilter', '.views-exposed-form hx-button[type=submit]', (button) => {
  // The view's own behaviour may run after this one.
  queueMicrotask(() => bindExposedButton(button));
});

// Drupal's AJAX scripts may come with any response.
Drupal.behaviors['hxAjaxForm'] = {
  attach() {
    bridgeAjaxForm();
    guardAjax();
  },
};
