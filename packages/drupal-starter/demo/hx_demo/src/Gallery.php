<?php

declare(strict_types=1);

namespace Drupal\hx_demo;

/**
 * Pages that draw the components from the examples in their schemas.
 */
final class Gallery {

  /**
   * What stands in for every prop, on the pages that try bad input.
   */
  private const BAD_INPUT = [
    'markup' => 'x" data-injected=1 \'><i data-injected>&amp;</i>',
    'script-url' => " Java\tScript:void(0)",
  ];

  /**
   * The front page.
   */
  public function home(): array {
    $names = ['hero-banner', 'feature-grid', 'staff-directory', 'cta-band', 'event-listing', 'newsletter-signup'];
    $patterns = self::definitions(FALSE);
    return self::column(array_map(fn ($name) => self::render($patterns[$name], self::examples($patterns[$name])), $names));
  }

  /**
   * Every pattern, with all its props, the required ones, or bad ones.
   */
  public function patterns(string $props): array {
    $bad = self::BAD_INPUT[$props] ?? NULL;
    if ($bad) {
      // As in production, where nothing checks a prop against its schema.
      ini_set('zend.assertions', '0');
    }
    $sections = [];
    foreach (self::definitions(FALSE) as $name => $definition) {
      $values = self::examples($definition);
      if ($props === 'required') {
        $values = array_intersect_key($values, array_flip($definition['props']['required'] ?? []));
      }
      elseif ($bad) {
        array_walk_recursive($values, fn (&$value) => $value = $bad);
      }
      $sections[] = [
        '#type' => 'inline_template',
        '#template' => '<div><p class="hxp-muted"><code>{{ name }}</code></p><div data-pattern="{{ name }}">{{ pattern }}</div></div>',
        '#context' => ['name' => $name, 'pattern' => self::render($definition, $values)],
      ];
    }
    return self::column($sections);
  }

  /**
   * Every element's thin component, with no props.
   */
  public function elements(): array {
    return self::column(array_map(fn ($definition) => self::render($definition, []), self::definitions(TRUE)));
  }

  /**
   * Gives the thin components, or the patterns, by name.
   */
  private static function definitions(bool $thin): array {
    $all = array_filter(
      \Drupal::service('plugin.manager.sdc')->getDefinitions(),
      fn ($definition) => $definition['provider'] === 'hx_library' && ($definition['group'] === 'Elements') === $thin,
    );
    usort($all, fn ($a, $b) => [$a['group'], $a['id']] <=> [$b['group'], $b['id']]);
    return array_column($all, NULL, 'machineName');
  }

  /**
   * Gives the first example of each prop.
   */
  private static function examples(array $definition): array {
    $props = array_filter($definition['props']['properties'], fn ($prop) => isset($prop['examples']));
    return array_map(fn ($prop) => $prop['examples'][0], $props);
  }

  /**
   * Gives a component's render array.
   */
  private static function render(array $definition, array $props): array {
    return ['#type' => 'component', '#component' => $definition['id'], '#props' => $props];
  }

  /**
   * Puts render arrays one under another.
   */
  private static function column(array $children): array {
    return ['#type' => 'container', '#attributes' => ['class' => ['hxp-stack'], 'style' => 'gap: var(--hx-space-12)']] + $children;
  }

}
