import { isServer, type ReactiveElement } from 'lit';

/**
 * Whether the host must draw only what a server can know. A server sees no children and no
 * ancestors, and hydration must first draw what the server drew. A second render follows it.
 */
export const asOnServer = (host: Partial<ReactiveElement>): boolean =>
  isServer || (!host.hasUpdated && !!host.shadowRoot?.firstChild);
