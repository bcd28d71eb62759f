import { copySvg } from './copy-svg.js';

const files = new Map<string, Promise<Element>>();

/** XMLHttpRequest parses into an inert document, and unlike `DOMParser` needs no Trusted Type. */
const request = (url: string) =>
  new Promise<Element>((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', url);
    xhr.overrideMimeType('image/svg+xml');
    xhr.onloadend = () => {
      const root = xhr.responseXML?.documentElement;
      const ok = xhr.status === 200;
      if (ok && root?.localName === 'svg' && !root.querySelector('parsererror')) resolve(root);
      else {
        files.delete(url);
        const cause = ok ? 'is not an SVG file' : `could not be loaded (status ${xhr.status})`;
        reject(new Error(`${url} ${cause}.`));
      }
    };
    xhr.send();
  });

/** A safe copy of the SVG file at `url`, or of its symbol `id`. Each file is requested once. */
export async function loadSvg(url: string, id?: string): Promise<SVGElement> {
  const file = files.get(url) ?? request(url);
  files.set(url, file);
  const root = await file;
  const source = id ? root.querySelector(`#${CSS.escape(id)}`) : root;
  if (!source) throw new Error(`${url} has no symbol "${id ?? ''}".`);

  const svg = copySvg(source, 'svg');
  // Without a view box a drawing is cropped, not scaled.
  const size = ['width', 'height'].map((name) => parseFloat(svg.getAttribute(name) ?? ''));
  if (!svg.hasAttribute('viewBox') && size.every(Boolean)) {
    svg.setAttribute('viewBox', `0 0 ${size.join(' ')}`);
  }
  svg.ariaHidden = 'true';
  return svg;
}
