<?php

declare(strict_types=1);

namespace Drupal\hx_demo;

use Drupal\Core\Ajax\AjaxResponse;
use Drupal\Core\Ajax\ReplaceCommand;
use Drupal\Core\Security\TrustedCallbackInterface;

/**
 * A page with each behaviour, and content that comes by AJAX and BigPipe.
 */
final class Behaviors implements TrustedCallbackInterface {

  /**
   * {@inheritdoc}
   */
  public static function trustedCallbacks(): array {
    return ['late'];
  }

  /**
   * The page.
   */
  public function page(): array {
    $behaviors = ['accordion', 'data-table', 'drawer', 'menu', 'popover', 'tabs', 'toast', 'tooltip'];
    return [
      '#type' => 'inline_template',
      '#template' => "{% include '@hx_demo/behaviors.html.twig' %}",
      '#context' => ['late' => ['#lazy_builder' => [self::class . '::late', ['BigPipe']], '#create_placeholder' => TRUE]],
      '#attached' => [
        'library' => [
          'core/drupal.ajax',
          'hx_library/button',
          'hx_library/phi-field',
          ...array_map(fn ($name) => "hx_library/behavior.$name", $behaviors),
        ],
      ],
    ];
  }

  /**
   * Replaces the late content.
   */
  public function fragment(): AjaxResponse {
    return (new AjaxResponse())->addCommand(new ReplaceCommand('#late', self::late('AJAX')));
  }

  /**
   * Content whose libraries the page doesn't have until it comes.
   */
  public static function late(string $source): array {
    return [
      '#type' => 'inline_template',
      '#template' => "{% include '@hx_demo/late.html.twig' %}",
      '#context' => ['source' => $source],
      '#attached' => ['library' => ['hx_library/behavior.dialog']],
      '#cache' => ['max-age' => 0],
    ];
  }

}
