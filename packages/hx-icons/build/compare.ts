import { readFileSync } from 'node:fs';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

await initWasm(readFileSync(new URL(import.meta.resolve('@resvg/resvg-wasm/index_bg.wasm'))));

function draw(svg: string): Uint8Array {
  const renderer = new Resvg(svg, { fitTo: { mode: 'width', value: 48 } });
  const image = renderer.render();
  const { pixels } = image;
  image.free();
  renderer.free();
  return pixels;
}

/** Whether two drawings cover the same pixels at 48 px, give or take anti-aliasing. */
export function lookAlike(first: string, second: string): boolean {
  const [a, b] = [draw(first), draw(second)];
  return a.every((alpha, i) => i % 4 !== 3 || Math.abs(alpha - (b[i] ?? 0)) < 140);
}
