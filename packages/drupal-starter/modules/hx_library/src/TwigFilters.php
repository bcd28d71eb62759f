<?php

declare(strict_types=1);

namespace Drupal\hx_library;

use Drupal\Component\Render\MarkupInterface;
use Drupal\Component\Render\PlainTextOutput;
use Drupal\Component\Utility\Html;
use Drupal\Core\Render\Markup;
use Drupal\Core\Template\Attribute;
use Drupal\Core\Url;
use Twig\Extension\AbstractExtension;
use Twig\Markup as TwigMarkup;
use Twig\TwigFilter;

/**
 * Filters that make a prop safe where it is printed.
 *
 * Drupal checks props against their schema only in development, so a template
 * can't rely on that.
 */
final class TwigFilters extends AbstractExtension {

  /**
   * {@inheritdoc}
   */
  public function getFilters(): array {
    return [
      new TwigFilter('hx_text', [self::class, 'text']),
      new TwigFilter('hx_url', [self::class, 'url']),
      new TwigFilter('hx_tel', [self::class, 'tel']),
      new TwigFilter('hx_level', [self::class, 'level']),
      new TwigFilter('hx_initials', [self::class, 'initials']),
      new TwigFilter('hx_attributes', [self::class, 'attributes']),
      new TwigFilter('hx_slot', [self::class, 'slot']),
    ];
  }

  /**
   * Gives plain text, which Twig will escape even in an attribute.
   */
  public static function text(mixed $value): string {
    if ($value instanceof MarkupInterface || $value instanceof TwigMarkup) {
      // Without a space in its place, "1<br>2 tablets" would read "12 tablets".
      $breaks = '~<(br|/(p|div|li|h\d|t[dh]|d[td]|blockquote))\b[^>]*>(?=(?:<[^>]*>)*+[^\s<])~i';
      return PlainTextOutput::renderFromHtml(preg_replace($breaks, '$0 ', (string) $value));
    }
    return is_scalar($value) || $value instanceof \Stringable ? (string) $value : '';
  }

  /**
   * Gives a URL as it is, or nothing if its scheme could run a script.
   */
  public static function url(mixed $value): string {
    $url = trim($value instanceof Url ? $value->toString() : self::text($value));
    // Browsers skip control characters when they read a scheme.
    $has_scheme = preg_match('/^([a-z][a-z0-9+.-]*):/i', preg_replace('/[\x00-\x20]/', '', $url), $match);
    return !$has_scheme || in_array(strtolower($match[1]), ['http', 'https', 'mailto', 'tel', 'sms'], TRUE) ? $url : '';
  }

  /**
   * Gives the link that dials a number, or nothing if that needs a guess.
   */
  public static function tel(mixed $value): string {
    if (!preg_match('/^(\+?[\d\s().-]*\d)(?:[\s,]*(?:x|ext\.?)\s*(\d+))?$/i', trim(self::text($value)), $match)) {
      return '';
    }
    // In "+44 (0)20", the zero is dialled only without the country code.
    $number = preg_replace(['/^(\+\d+\s*)\(0\)/', '/[^\d+]/'], ['$1', ''], $match[1]);
    // No number has more than 15 digits, so these are two.
    if (strlen(ltrim($number, '+')) > 15) {
      return '';
    }
    return "tel:$number" . (isset($match[2]) ? ";ext=$match[2]" : '');
  }

  /**
   * Gives a heading level from 1 to 6.
   */
  public static function level(mixed $value, int $default = 2): int {
    return is_numeric($value) ? max(1, min(6, (int) $value)) : $default;
  }

  /**
   * Gives the initials of a name, without its title or qualifications.
   */
  public static function initials(mixed $value): string {
    $name = preg_replace(['/,.*/su', '/^\s*(?:Dr|Prof|Mrs?|Ms|Mx)\.?\s+/iu'], '', self::text($value));
    preg_match_all('/(?:^|\s)(?=\p{L})(\X)/u', (string) $name, $match);
    $letters = $match[1];
    return mb_strtoupper(array_shift($letters) . array_pop($letters));
  }

  /**
   * Adds props to an element's attributes, leaving out those that are empty.
   *
   * @param \Drupal\Core\Template\Attribute $attributes
   *   The attributes so far.
   * @param array $values
   *   The props, by attribute name. A list or a map is written as JSON.
   * @param string[] $on_by_default
   *   The Boolean attributes that only the text "false" turns off.
   */
  public static function attributes(Attribute $attributes, array $values, array $on_by_default = []): Attribute {
    $attributes = clone $attributes;
    foreach ($values as $name => $value) {
      $value = match (TRUE) {
        $value === FALSE && in_array($name, $on_by_default, TRUE) => 'false',
        is_bool($value) => $value,
        is_array($value) => json_encode($value, JSON_INVALID_UTF8_SUBSTITUTE),
        default => self::text($value),
      };
      if ($value !== '' && $value !== FALSE) {
        $attributes->setAttribute($name, $value);
      }
    }
    return $attributes;
  }

  /**
   * Assigns captured markup to a named slot.
   *
   * Elements get the attribute themselves, because a tab or a trigger must be
   * a direct child. Text and render placeholders need a wrapper.
   */
  public static function slot(mixed $content, string $name): MarkupInterface|string {
    $safe = $content instanceof MarkupInterface || $content instanceof TwigMarkup;
    $html = trim($safe ? (string) $content : Html::escape(self::text($content)));
    if ($html === '') {
      return '';
    }
    $document = Html::load($html);
    $xpath = new \DOMXPath($document);
    $has_placeholder = preg_match('/<drupal-\w+-placeholder\b/', $html);
    if ($has_placeholder || $xpath->query('//body/text()[normalize-space()]')->length) {
      return Markup::create('<span slot="' . Html::escape($name) . "\">$html</span>");
    }
    foreach ($xpath->query('//body/*') as $element) {
      $element->setAttribute('slot', $name);
    }
    return Markup::create(Html::serialize($document));
  }

}
