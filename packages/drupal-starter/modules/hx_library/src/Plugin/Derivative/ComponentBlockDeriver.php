<?php

declare(strict_types=1);

namespace Drupal\hx_library\Plugin\Derivative;

use Drupal\Component\Plugin\Derivative\DeriverBase;
use Drupal\Core\Plugin\Discovery\ContainerDeriverInterface;
use Drupal\Core\StringTranslation\TranslatableMarkup;
use Drupal\Core\Theme\ComponentPluginManager;
use Symfony\Component\DependencyInjection\ContainerInterface;

/**
 * Makes a block of each of the module's components.
 */
final class ComponentBlockDeriver extends DeriverBase implements ContainerDeriverInterface {

  public function __construct(private readonly ?ComponentPluginManager $components) {}

  /**
   * {@inheritdoc}
   */
  public static function create(ContainerInterface $container, $base_plugin_id): self {
    // Before Drupal 10.3, core has no components.
    return new self(class_exists(ComponentPluginManager::class) ? $container->get('plugin.manager.sdc') : NULL);
  }

  /**
   * {@inheritdoc}
   */
  public function getDerivativeDefinitions($base_plugin_definition): array {
    foreach ($this->components?->getDefinitions() ?? [] as $component) {
      if ($component['provider'] === 'hx_library') {
        $this->derivatives[$component['machineName']] = [
          'admin_label' => $component['name'],
          'category' => new TranslatableMarkup('Helix: @group', ['@group' => $component['group']]),
          'props' => $component['props'],
          'slots' => $component['slots'] ?? [],
        ] + $base_plugin_definition;
      }
    }
    return $this->derivatives;
  }

}
