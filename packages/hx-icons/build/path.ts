import paper from 'paper';
import { optimize } from 'svgo';

type Read = (attribute: string) => number;

const ellipse = (x: number, y: number, rx: number, ry: number) =>
  `M${x - rx} ${y}a${rx} ${ry} 0 0 0 ${2 * rx} 0a${rx} ${ry} 0 0 0 ${-2 * rx} 0z`;

function rectangle(n: Read): string {
  const [width, height] = [n('width'), n('height')];
  const rx = Math.min(n('rx') || n('ry'), width / 2);
  const ry = Math.min(n('ry') || n('rx'), height / 2);
  const corner = (dx: number, dy: number) => (rx ? `a${rx} ${ry} 0 0 1 ${dx} ${dy}` : '');
  const [w, h] = [width - 2 * rx, height - 2 * ry];
  return `M${n('x') + rx} ${n('y')}h${w}${corner(rx, ry)}v${h}${corner(-rx, ry)}h${-w}${corner(-rx, -ry)}v${-h}${corner(rx, -ry)}z`;
}

/** A path's opening `m` counts from the origin, which is no longer so once it follows another. */
const anchor = (d: string) =>
  d
    .replace(/^m\s*((?:-?\d*\.?\d+[\s,]*){2})/, 'M$1\0')
    .replace(/\0(?=[-.\d])/, 'l')
    .replace('\0', '');

paper.setup([1, 1]);

/** Winds outlines one way and holes the other, so that the default fill rule draws any mix. */
function rewind(d: string, fillRule: string): string {
  const shape = new paper.CompoundPath({ pathData: d, insert: false });
  return shape.reorient(fillRule !== 'evenodd', true).pathData;
}

function outline(tag: string, attributes: string): string {
  const text = (name: string) => new RegExp(`\\s${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
  const n: Read = (name) => Number(text(name));
  switch (tag) {
    case 'path':
      return text('fill') ? rewind(text('d'), text('fill-rule')) : anchor(text('d').trim());
    case 'line':
      return `M${n('x1')} ${n('y1')}L${n('x2')} ${n('y2')}`;
    case 'polyline':
      return `M${text('points')}`;
    case 'polygon':
      return `M${text('points')}z`;
    case 'circle':
      return ellipse(n('cx'), n('cy'), n('r'), n('r'));
    case 'ellipse':
      return ellipse(n('cx'), n('cy'), n('rx'), n('ry'));
    case 'rect':
      return rectangle(n);
    default:
      throw new Error(`Cannot turn <${tag}> into a path.`);
  }
}

/** Joins the shapes of a flat SVG file into the `d` of one minified path. */
export function toPath(svg: string, floatPrecision = 3): string {
  const d = [...svg.matchAll(/<(?!svg)(\w+)([^>]*)>/g)]
    .map(([, tag = '', attributes = '']) => outline(tag, attributes))
    .join('');
  // With round caps declared, the optimiser keeps the zero-length strokes that draw dots.
  const { data } = optimize(
    `<svg><path stroke="#000" stroke-linecap="round" stroke-linejoin="round" d="${d}"/></svg>`,
    { plugins: [{ name: 'convertPathData', params: { floatPrecision, convertToZ: false } }] },
  );
  return / d="([^"]*)"/.exec(data)?.[1] ?? d;
}
