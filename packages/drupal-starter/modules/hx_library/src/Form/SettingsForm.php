<?php

declare(strict_types=1);

namespace Drupal\hx_library\Form;

use Drupal\Component\Utility\UrlHelper;
use Drupal\Core\Form\ConfigFormBase;
use Drupal\Core\Form\FormStateInterface;
use Drupal\hx_library\AssetSource;
use Symfony\Component\DependencyInjection\ContainerInterface;

/**
 * Chooses where this site loads the elements from.
 */
final class SettingsForm extends ConfigFormBase {

  /**
   * Knows the releases that can be loaded.
   */
  protected AssetSource $source;

  /**
   * {@inheritdoc}
   */
  public static function create(ContainerInterface $container): static {
    $form = parent::create($container);
    $form->source = $container->get(AssetSource::class);
    return $form;
  }

  /**
   * {@inheritdoc}
   */
  public function getFormId(): string {
    return 'hx_library_settings';
  }

  /**
   * {@inheritdoc}
   */
  protected function getEditableConfigNames(): array {
    return ['hx_library.settings'];
  }

  /**
   * {@inheritdoc}
   */
  public function buildForm(array $form, FormStateInterface $form_state): array {
    $settings = $this->config('hx_library.settings');
    $form['use_cdn_fallback'] = [
      '#type' => 'checkbox',
      '#title' => $this->t('Load from a CDN'),
      '#description' => $this->t('Scripts and styles come from the address below, with integrity hashes, in place of libraries/helix/dist.'),
      '#default_value' => $settings->get('use_cdn_fallback'),
    ];
    $form['cdn_url'] = [
      '#type' => 'textfield',
      '#title' => $this->t('CDN address'),
      '#description' => $this->t('The address of a copy of the dist folder. {version} stands for the version.'),
      '#default_value' => $settings->get('cdn_url'),
      '#maxlength' => 2048,
    ];
    $form['version'] = [
      '#type' => 'textfield',
      '#title' => $this->t('Version'),
      '#description' => $this->t('Leave it empty to load the version that came with the module.'),
      '#default_value' => $settings->get('version'),
    ];
    return parent::buildForm($form, $form_state);
  }

  /**
   * {@inheritdoc}
   */
  public function validateForm(array &$form, FormStateInterface $form_state): void {
    parent::validateForm($form, $form_state);
    if (!$form_state->getValue('use_cdn_fallback')) {
      return;
    }
    $url = str_replace('{version}', '0', trim($form_state->getValue('cdn_url')));
    if (!preg_match('~^https?://[^?#]+$~', $url) || !UrlHelper::isValid($url, TRUE)) {
      $form_state->setErrorByName('cdn_url', $this->t('Enter the address of a folder, starting with https://.'));
    }
    $version = trim($form_state->getValue('version'));
    $releases = $this->source->releases();
    if ($version !== '' && !isset($releases[$version])) {
      $form_state->setErrorByName('version', $this->t('There are no integrity hashes for @version. Put that release in libraries/helix, or use @known.', [
        '@version' => $version,
        '@known' => implode(', ', array_keys($releases)),
      ]));
    }
  }

  /**
   * {@inheritdoc}
   */
  public function submitForm(array &$form, FormStateInterface $form_state): void {
    $this->config('hx_library.settings')
      ->set('version', trim($form_state->getValue('version')))
      ->set('use_cdn_fallback', (bool) $form_state->getValue('use_cdn_fallback'))
      ->set('cdn_url', trim($form_state->getValue('cdn_url')))
      ->save();
    parent::submitForm($form, $form_state);
  }

}
