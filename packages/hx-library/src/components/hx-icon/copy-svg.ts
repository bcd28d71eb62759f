const namespace = 'http://www.w3.org/2000/svg';
const elements =
  /^(svg|g|defs|symbol|use|path|circle|ellipse|line|polyline|polygon|rect|text|tspan|clipPath|mask|(linear|radial)Gradient|stop)$/;
const attributes =
  /^(id|d|points|[cfr]?[xy]|[xy][12]|r|width|height|viewBox|preserveAspectRatio|transform|opacity|color|display|mask|offset|(fill|stroke|clip|stop|font|text)(-[a-z]+)?|\w+Units|gradientTransform)$/;
/** A reference to another file, or an escape that could spell one. */
const reachesOut = /\\|url\((?!['"]?#)|image|src\(/i;

/**
 * Builds a new drawing from the shapes and paint in `source`, and nothing else. Scripts, handlers,
 * links, animation, HTML and references to other files are never copied.
 */
export function copySvg(source: Element, tag = source.localName): SVGElement {
  const copy = document.createElementNS(namespace, tag);
  const styles = (source.getAttribute('style') ?? '').split(';').map((rule) => rule.split(':'));
  const own = [...source.attributes].map(({ localName, value }) => [localName, value]);
  for (const [key = '', value = ''] of [...own, ...styles]) {
    const name = key.trim();
    const safe =
      name === 'href' ? /^#/.test(value) : attributes.test(name) && !reachesOut.test(value);
    if (safe) copy.setAttribute(name, value.trim());
  }
  for (const child of source.childNodes) {
    if (child instanceof Text) copy.append(child.data);
    else if (child instanceof Element && elements.test(child.localName))
      copy.append(copySvg(child));
  }
  return copy;
}
