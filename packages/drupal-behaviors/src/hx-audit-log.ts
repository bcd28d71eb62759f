import { behavior } from './shared/behavior.js';

let token: Promise<string> | undefined;

async function request(path: string, options?: RequestInit): Promise<string> {
  const response = await fetch(Drupal.url(path), options);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.text();
}

const fetchToken = () => (token ??= request('session/token'));

async function post(body: string): Promise<void> {
  try {
    const headers = { 'Content-Type': 'application/json', 'X-CSRF-Token': await fetchToken() };
    await request('hx-library/audit', { method: 'POST', headers, body, keepalive: true });
  } catch (error) {
    token = undefined;
    throw error;
  }
}

function record(event: Event): void {
  // Named one by one, so that nothing else in an event can reach the log.
  const { fieldId, fieldType, action, timestamp } = (event as CustomEvent<Record<string, string>>)
    .detail;
  const body = JSON.stringify({ fieldId, fieldType, action, timestamp });
  // The second try has a new token, in case the session was renewed in another tab.
  post(body)
    .catch(() => post(body))
    .catch((cause: unknown) =>
      Drupal.throwError(new Error('An hx-phi-access event was not logged.', { cause })),
    );
}

// A field that is removed reports to the document. Capturing hears an event that is stopped later.
behavior('hxAuditLog', 'html', (root, signal) => {
  root.ownerDocument.addEventListener('hx-phi-access', record, { signal, capture: true });
});
