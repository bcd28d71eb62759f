import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';

const folder = mkdtempSync(join(tmpdir(), 'hx-audit-'));
after(() => rmSync(folder, { recursive: true }));

const preamble = `
import { html } from 'lit';
export default {};
if (!customElements.get('hx-box')) customElements.define('hx-box', class extends HTMLElement {
  connectedCallback() {
    this.attachInternals().role = this.getAttribute('as');
    this.attachShadow({ mode: 'open' }).innerHTML = this.getAttribute('inside');
  }
});
const box = (inside, size = 'md') => html\`<hx-box inside=\${inside} hx-size=\${size}></hx-box>\`;
const button = (px) => \`<button style="width:\${px}px;height:\${px}px">A</button>\`;
`;

function plant(tag, stories) {
  mkdirSync(join(folder, tag));
  writeFileSync(join(folder, tag, `${tag}.stories.ts`), preamble + stories);
}

plant(
  'hx-sound',
  `
export const Full = { render: () => box(button(44)) };
export const Small = { render: () => box(button(24), 'sm') };
export const Labelled = { render: () => box('<label style="display:block;height:44px"><input type="checkbox">Agree</label>') };
export const Padded = { render: () => box('<style>button{position:relative;margin:20px}button::after{content:"";position:absolute;inset:-12px}</style>' + button(24)) };
export const Inline = { render: () => box('Read <a href="#a">the leaflet</a> first.') };
export const Excused = { render: () => box(button(30)), parameters: { audit: { exempt: { 'target-size-enhanced': 'A reason.' } } } };`,
);
plant(
  'hx-faulty',
  `
export const OnlyAA = { render: () => box('<p style="color:#666;background:#fff">Dose</p>') };
export const DarkOnly = { render: () => box('<p style="color:#222">Dose</p>') };
export const Nameless = { render: () => html\`<hx-box as="img" inside="" style="display:block;height:9px"></hx-box>\` };
export const Target = { render: () => box(button(40)) };
export const Wide = { render: () => box('<p style="width:400px">Dose</p>') };
export const Floats = { render: () => html\`<div popover style="width:400px">Dose</div>\`, play: ({ canvasElement }) => canvasElement.firstElementChild.showPopover() };
export const Unknown = { render: () => html\`<hx-absent></hx-absent>\` };
export const Noisy = { render: () => console.error('planted') };
export const Throws = { render: () => '', play() { throw new Error('planted'); } };`,
);

function run(...tags) {
  const out = join(folder, 'audit.json');
  const script = join(import.meta.dirname, '../../audit/index.ts');
  const result = spawnSync(process.execPath, [script, '--from', folder, '--out', out, ...tags], {
    encoding: 'utf8',
  });
  return { ...result, components: JSON.parse(readFileSync(out, 'utf8')).components };
}

test('sound stories pass', () => {
  const { status, stdout, components } = run('hx-sound');
  assert.equal(stdout, '6 passed, 0 failed\n');
  assert.equal(status, 0);
  assert.deepEqual(Object.keys(components), ['hx-sound']);
});

test('each planted fault fails under its own rule', () => {
  const { status, components } = run();
  const { verdict, stories } = components['hx-faulty'];
  const rules = ({ story, findings }) => [story, [...new Set(findings.map((f) => f.rule))].join()];
  assert.deepEqual(Object.fromEntries(stories.map(rules)), {
    OnlyAA: 'color-contrast-enhanced',
    DarkOnly: 'color-contrast',
    Nameless: 'role-img-alt',
    Target: 'target-size-enhanced',
    Wide: 'reflow',
    Floats: 'reflow',
    Unknown: 'render',
    Noisy: 'console',
    Throws: 'render',
  });
  assert.deepEqual([status, verdict, components['hx-sound'].verdict], [1, 'fail', 'pass']);
});

test('a tag with no stories fails', () => {
  const { status, stderr } = run('hx-absent');
  assert.equal(status, 1);
  assert.match(stderr, /hx-absent has no stories/);
});
