<?php

declare(strict_types=1);

namespace Drupal\hx_library_audit;

use Drupal\Core\Controller\ControllerBase;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

/**
 * Records the hx-phi-access events that pages send.
 */
final class AuditController extends ControllerBase {

  /**
   * Writes one event to the hx_phi_access channel.
   */
  public function record(Request $request): Response {
    $event = json_decode($request->getContent(), TRUE);
    $context = ['@user' => $this->currentUser()->id()];
    foreach (['action', 'fieldId', 'fieldType', 'timestamp'] as $name) {
      $value = $event[$name] ?? NULL;
      if (!is_string($value) || !preg_match('/^\P{Cc}{0,255}$/uD', $value)) {
        return new Response("$name must be one line of at most 255 characters.", 400, ['Content-Type' => 'text/plain']);
      }
      $context["@$name"] = $value;
    }
    $this->getLogger('hx_phi_access')->notice('User @user: @action of @fieldType field "@fieldId" at @timestamp.', $context);
    return new Response('', 204);
  }

}
