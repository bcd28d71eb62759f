<?php

declare(strict_types=1);

namespace Drupal\hx_library\Form;

use Drupal\Core\StringTranslation\TranslatableMarkup;

/**
 * Turns a props schema into form elements, and their values back into props.
 */
final class PropsForm {

  /**
   * How many empty rows a list offers. Saving and reopening offers more.
   */
  private const SPARE_ROWS = 3;

  /**
   * Builds the element for a schema. What is required is left to missing().
   */
  public static function build(array $schema, mixed $value): array {
    $element = [
      '#title' => $schema['title'] ?? '',
      '#description' => isset($schema['description']) ? ['#plain_text' => $schema['description']] : NULL,
    ];
    $type = self::type($schema);
    if ($type === 'object') {
      $element = ['#tree' => TRUE];
      foreach (self::properties($schema) as $name => $property) {
        $element[$name] = self::build($property, $value[$name] ?? NULL);
        if (in_array($name, $schema['required'] ?? [], TRUE)) {
          $element[$name]['#label_attributes']['class'][] = 'form-required';
        }
      }
      return $element;
    }
    if ($type === 'array' && self::type($schema['items']) === 'object') {
      foreach ([...$value ?? [], ...array_fill(0, self::SPARE_ROWS, NULL)] as $index => $row) {
        $title = new TranslatableMarkup('Item @number', ['@number' => $index + 1]);
        $element[$index] = ['#type' => 'details', '#title' => $title] + self::build($schema['items'], $row);
      }
      return $element + ['#type' => 'details', '#open' => TRUE];
    }
    return match (TRUE) {
      $type === 'array' => [
        '#type' => 'textarea',
        '#default_value' => implode("\n", $value ?? []),
        '#description' => new TranslatableMarkup('One on each line.'),
      ],
      // Three choices, because "no" and "not stated" are different facts.
      $type === 'boolean' => [
        '#type' => 'select',
        '#options' => ['yes' => new TranslatableMarkup('Yes'), 'no' => new TranslatableMarkup('No')],
        '#empty_value' => '',
        '#default_value' => isset($value) ? ($value ? 'yes' : 'no') : '',
      ],
      isset($schema['enum']) => [
        '#type' => 'select',
        '#options' => array_combine($schema['enum'], $schema['enum']),
        '#empty_value' => '',
      ],
      $type === 'string' => ['#type' => 'textfield', '#maxlength' => NULL],
      default => [
        '#type' => 'number',
        '#step' => $type === 'integer' ? 1 : 'any',
        '#min' => $schema['minimum'] ?? NULL,
        '#max' => $schema['maximum'] ?? NULL,
      ],
    } + $element + ['#default_value' => $value];
  }

  /**
   * Gives submitted values their types. What was left empty is NULL.
   */
  public static function read(array $schema, mixed $input): mixed {
    if ($input === NULL || $input === '') {
      return NULL;
    }
    $given = fn (array $values) => array_filter($values, fn ($value) => $value !== NULL);
    switch (self::type($schema)) {
      case 'object':
        $values = [];
        foreach (self::properties($schema) as $name => $property) {
          $values[$name] = self::read($property, $input[$name] ?? NULL);
        }
        return $given($values) ?: NULL;

      case 'array':
        $rows = is_array($input) ? $input : array_map('trim', explode("\n", $input));
        return array_values($given(array_map(fn ($row) => self::read($schema['items'], $row), $rows))) ?: NULL;

      default:
        return match (self::type($schema)) {
          'boolean' => $input === 'yes',
          'integer' => (int) $input,
          'number' => +$input,
          default => (string) $input,
        };
    }
  }

  /**
   * Gives the title of each required prop that is absent, by its form path.
   *
   * It takes what was submitted, because read() renumbers a list's rows.
   */
  public static function missing(array $schema, ?array $input, string $path = ''): array {
    $missing = [];
    foreach (self::properties($schema) as $name => $property) {
      if (in_array($name, $schema['required'] ?? [], TRUE) && self::read($property, $input[$name] ?? NULL) === NULL) {
        $missing[$path . $name] = $property['title'];
      }
      foreach (isset($property['items']['properties']) ? $input[$name] ?? [] : [] as $index => $row) {
        if (self::read($property['items'], $row) !== NULL) {
          $missing += self::missing($property['items'], $row, "$path$name][$index][");
        }
      }
    }
    return $missing;
  }

  /**
   * Gives the props that an editor can fill in.
   */
  private static function properties(array $schema): array {
    return array_diff_key((array) ($schema['properties'] ?? []), ['attributes' => TRUE]);
  }

  /**
   * Gives the first of a schema's types.
   */
  private static function type(array $schema): string {
    return current((array) $schema['type']);
  }

}
