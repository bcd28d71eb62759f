import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { contain } from '../../core/events.js';
import type { Translate } from '../../i18n/messages.js';
import { dragFrom } from '../../page/drag.js';
import { clamp } from '../../parsing/clamp.js';
import { formatColor, type Hsva } from '../../parsing/color.js';

export interface Swatch {
  color: Hsva;
  label: string;
  chosen: boolean;
}

export interface PanelView {
  color: Hsva;
  swatches: Swatch[];
  /** Whether there are sliders, and whether one of them is for opacity. */
  free: boolean;
  opacity: boolean;
  inert: boolean;
  t: Translate<`color.${'shade' | 'shadeValue' | 'hue' | 'opacity' | 'swatches'}`>;
  onMove: (change: Partial<Hsva>) => void;
  onSettle: () => void;
}

const share = (number: number) => clamp(number, 0, 1);

function area({ color: { s, v }, t, onMove, onSettle }: PanelView) {
  const onPointerDown = (event: PointerEvent) => {
    const element = event.currentTarget as HTMLElement;
    const { left, bottom, width, height } = element.getBoundingClientRect();
    const move = (x: number, y: number) =>
      onMove({
        s: share((event.clientX + x - left) / width),
        v: share((bottom - event.clientY - y) / height),
      });
    if (event.button) return;
    element.focus();
    move(0, 0);
    dragFrom(event, move, onSettle);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = event.shiftKey ? 0.1 : 0.01;
    const change = {
      ArrowLeft: { s: share(s - step) },
      ArrowRight: { s: share(s + step) },
      ArrowDown: { v: share(v - step) },
      ArrowUp: { v: share(v + step) },
      Home: { s: 0 },
      End: { s: 1 },
    }[event.key];
    if (!change) return;
    event.preventDefault();
    onMove(change);
    onSettle();
  };
  const [saturation, brightness] = [Math.round(s * 100), Math.round(v * 100)];
  return html`<div
    part="area grid"
    class="area"
    role="slider"
    tabindex="0"
    aria-label=${t('color.shade')}
    aria-valuenow=${saturation}
    aria-valuetext=${t('color.shadeValue', { saturation, brightness })}
    @pointerdown=${onPointerDown}
    @keydown=${onKeyDown}
  ></div>`;
}

function slider({ color, t, onMove, onSettle }: PanelView, name: 'hue' | 'opacity') {
  const onInput = (event: Event) => {
    contain(event);
    const { valueAsNumber } = event.target as HTMLInputElement;
    onMove(name === 'hue' ? { h: valueAsNumber } : { a: valueAsNumber / 100 });
  };
  return html`<input
    part=${name === 'hue' ? 'hue slider hue-slider' : 'opacity slider opacity-slider'}
    type="range"
    dir="ltr"
    max=${name === 'hue' ? 360 : 100}
    aria-label=${t(`color.${name}`)}
    .value=${live(String(Math.round(name === 'hue' ? color.h : color.a * 100)))}
    @input=${onInput}
    @change=${onSettle}
  />`;
}

function swatches({ swatches: list, t, onMove, onSettle }: PanelView) {
  const swatch = ({ color, label, chosen }: Swatch) => {
    const onClick = () => {
      onMove(color);
      onSettle();
    };
    return html`<button
      part="swatch"
      class="glyph-button"
      aria-label=${label}
      aria-pressed=${chosen}
      @click=${onClick}
    >
      <span class="sample" data-color=${formatColor(color, 'hex')}></span>
    </button>`;
  };
  return html`<div part="swatches" class="swatches" role="group" aria-label=${t('color.swatches')}>
    ${list.map(swatch)}
  </div>`;
}

/** The shade square, the sliders and the swatches. `paintPanel()` must follow. */
export const colorPanel = (view: PanelView): TemplateResult =>
  html`<div part="panel" class="panel" ?inert=${view.inert}>
    ${view.free ? [area(view), slider(view, 'hue'), view.opacity ? slider(view, 'opacity') : nothing] : nothing}${view.swatches.length ? swatches(view) : nothing}
  </div>`;

const hues = [0, 1, 2, 3, 4, 5, 6]
  .map((sixth) => formatColor({ h: sixth * 60, s: 1, v: 1, a: 1 }, 'hex'))
  .join();

/** Gives the panel and every `.sample` their colours, which a template can't under a strict CSP. */
export function paintPanel(root: ParentNode, color: Hsva): void {
  const { h, s, v } = color;
  const panel = root.querySelector<HTMLElement>('.panel');
  for (const [name, value] of Object.entries({
    h,
    s,
    v,
    hues,
    solid: formatColor({ ...color, a: 1 }, 'hex'),
  }))
    panel?.style.setProperty(`--_${name}`, String(value));
  for (const { style, dataset } of root.querySelectorAll<HTMLElement>('.sample'))
    style.setProperty('--_color', dataset['color'] ?? null);
}
