<?php

declare(strict_types=1);

namespace Drupal\hx_library;

use Drupal\Core\Render\Element;
use Drupal\Core\Render\Element\Radios;
use Drupal\Core\Security\TrustedCallbackInterface;

/**
 * Prepares the form elements whose #theme is one of ours.
 *
 * Only the drawing changes. Values, validation and access stay with the
 * element's #type.
 */
final class FormControls implements TrustedCallbackInterface {

  /**
   * The properties that each theme hook turns into attributes.
   */
  public const CONTROLS = [
    'hx_text_input' => ['value', 'placeholder', 'maxlength'],
    'hx_textarea' => ['value', 'placeholder', 'maxlength', 'rows'],
    'hx_number_input' => ['value', 'placeholder', 'min', 'max', 'step'],
    'hx_slider' => ['value', 'min', 'max', 'step'],
    'hx_date_picker' => ['value', 'min', 'max'],
    'hx_date_input' => ['value', 'min', 'max'],
    'hx_time_picker' => ['value', 'min', 'max'],
    'hx_select' => [],
    'hx_combobox' => ['placeholder'],
    'hx_checkbox' => [],
    'hx_switch' => [],
    'hx_radio_group' => [],
    'hx_checkbox_group' => [],
  ];

  /**
   * {@inheritdoc}
   */
  public static function trustedCallbacks(): array {
    return ['preRender'];
  }

  /**
   * Runs after the callbacks of the element's own type.
   */
  public static function preRender(array $element): array {
    $theme = current((array) ($element['#theme'] ?? ''));
    if (!isset(self::CONTROLS[$theme]) && !in_array($theme, ['hx_button', 'hx_field'], TRUE)) {
      return $element;
    }
    if (self::needsNative($element, $theme)) {
      return self::dressNative($element);
    }
    $element['#hx_fallback'] = self::fallback($element);
    $element['#hx_tag'] = strtr($theme, '_', '-');
    $element['#theme_wrappers'] = [];
    $element['#attached']['library'][] = 'hx_library/' . substr($element['#hx_tag'], 3);
    $element['#attached']['library'][] = 'hx_library/forms';
    $element['#attributes'] = self::attributes($element, $theme);
    if ($theme === 'hx_button') {
      return $element;
    }
    $element['#hx_options'] = self::options($element['#options'] ?? [], $element);
    if (str_ends_with($theme, '_group') && isset($element['#ajax'])) {
      // Core binds each option, but here it is the group that sends events.
      $element['#ajax'] += ['event' => 'change'];
      $element = Radios::preRenderAjaxForm($element);
    }
    return $element;
  }

  /**
   * Whether Drupal's scripts, or a password manager, need a native control.
   */
  private static function needsNative(array $element, string $theme): bool {
    return $theme === 'hx_field'
      || !empty($element['#autocomplete_route_name'])
      || in_array($element['#type'], ['machine_name', 'password'], TRUE);
  }

  /**
   * Keeps the type's own control, inside an hx-field.
   */
  private static function dressNative(array $element): array {
    $element = self::withOwnTheme($element);
    $element['#theme_wrappers'] = ['hx_field'];
    $element['#attached']['library'][] = 'hx_library/field';
    $element['#attached']['library'][] = 'hx_library/forms';
    return $element;
  }

  /**
   * Gives the element as core draws it, for a browser with scripts off.
   */
  private static function fallback(array $element): array {
    $native = self::withOwnTheme($element);
    unset($native['#states'], $native['#attached'], $native['#prefix'], $native['#suffix'], $native['#cache']);
    unset($native['#attributes']['data-drupal-selector']);
    $native['#pre_render'] = [];
    $native['#id'] = $native['#attributes']['id'] = ($element['#id'] ?? '') . '--native';
    if (isset($native['#attributes']['aria-describedby'], $native['#description'])) {
      $native['#attributes']['aria-describedby'] = $native['#id'] . '--description';
    }
    return $native;
  }

  /**
   * Puts back the theme hook that the element's type has.
   */
  private static function withOwnTheme(array $element): array {
    unset($element['#theme']);
    $theme = \Drupal::service('element_info')->getInfoProperty($element['#type'], '#theme');
    return $element + ($theme ? ['#theme' => $theme] : []);
  }

  /**
   * Gives the custom element's attributes.
   */
  private static function attributes(array $element, string $theme): array {
    $element['#attributes'] ??= [];
    // To our elements, "size" is another spelling of hx-size.
    unset($element['#attributes']['size'], $element['#attributes']['id'], $element['#attributes']['aria-invalid']);
    if (!in_array($theme, ['hx_text_input', 'hx_button'], TRUE)) {
      unset($element['#attributes']['type']);
    }
    Element::setAttributes($element, ['id', 'name', ...self::CONTROLS[$theme] ?? []]);
    $attributes = $element['#attributes'];
    // Themes style these classes as native controls.
    $attributes['class'] = preg_grep('/^(form-.*|button(--.*)?|fieldgroup|error|required)$/', $attributes['class'] ?? [], PREG_GREP_INVERT);
    $is_primary = ($element['#button_type'] ?? '') === 'primary';
    $is_danger = ($element['#button_type'] ?? '') === 'danger';
    $hidden_title = in_array($element['#title_display'] ?? '', ['invisible', 'attribute'], TRUE);
    return $attributes + array_filter([
      'data-hx-control' => TRUE,
      'required' => !empty($element['#required']),
      'hx-size' => $element['#hx_size'] ?? NULL,
      'variant' => $theme === 'hx_button' ? $element['#hx_variant'] ?? ($is_danger ? 'danger' : ($is_primary ? 'primary' : NULL)) : NULL,
      'aria-label' => $hidden_title ? $element['#title'] ?? NULL : NULL,
    ]);
  }

  /**
   * Lists the options, and the groups of them, with what is chosen.
   */
  private static function options(array $options, array $element): array {
    $chosen = array_map('strval', (array) ($element['#value'] ?? []));
    $list = [];
    foreach ($options as $key => $label) {
      $child = $element[$key] ?? [];
      if (is_array($label)) {
        $list[] = ['label' => $key, 'options' => self::options($label, $element)];
      }
      elseif (($child['#access'] ?? TRUE) !== FALSE) {
        $list[] = [
          'label' => $label,
          'value' => (string) $key,
          'name' => $child['#name'] ?? NULL,
          'disabled' => !empty($child['#disabled']) && empty($element['#disabled']),
          'chosen' => $child['#checked'] ?? in_array((string) $key, $chosen, TRUE),
        ];
      }
    }
    return $list;
  }

}
