// Draws the messages that scripts, AJAX and BigPipe add as the server's are drawn.
const variants: Record<string, string> = { status: 'success', warning: 'warning', error: 'error' };

Drupal.theme['message'] = (
  { text }: { text: string },
  { type, id }: { type: string; id: string },
) => {
  const alert = document.createElement('hx-alert');
  alert.setAttribute('variant', variants[type] ?? 'info');
  alert.toggleAttribute('dismissible');
  Object.assign(alert.dataset, { drupalMessageId: id, drupalMessageType: type });
  // Drupal's contract: a message is markup that its sender has made safe.
  alert.innerHTML = text;
  return alert;
};
