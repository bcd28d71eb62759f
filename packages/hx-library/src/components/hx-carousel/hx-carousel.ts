import back from '@helixui/icons/glyphs/chevron-left';
import on from '@helixui/icons/glyphs/chevron-right';
import pause from '@helixui/icons/glyphs/pause';
import play from '@helixui/icons/glyphs/play';
import { html, nothing } from 'lit';
import { ChildrenController, handDown } from '../../controllers/children.js';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { hostStyle } from '../../controllers/host-style.js';
import { indexAfterKey } from '../../controllers/navigation.js';
import { isRtl } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { property, state } from '../../core/property.js';
import { localize } from '../../i18n/messages.js';
import { dragFrom } from '../../page/drag.js';
import { clamp } from '../../parsing/clamp.js';
import { baseStyles } from '../../styles/base.js';
import { glyphStyles } from '../../styles/glyph.js';
import { glyph } from '../../templates/glyph.js';
import { HelixCarouselItem } from './hx-carousel-item.js';
import { messages } from './hx-carousel.messages.js';
import { styles } from './hx-carousel.styles.js';

const orientations = ['horizontal', 'vertical'] as const;
const whole = (count: number) => Math.max(1, Math.floor(count));

/**
 * Many people never see past the first slide, so keep what matters out of it. It scrolls natively,
 * by touch or wheel. Autoplay has a pause button, waits under the pointer, stops on focus, and
 * doesn't start for users who ask for less motion.
 *
 * @tag hx-carousel
 * @summary Slides that are shown one page at a time.
 * @slot - The `hx-carousel-item` elements.
 * @slot previous-button - A button in place of the one that goes back.
 * @slot next-button - A button in place of the one that goes on.
 * @csspart track - The element that scrolls.
 * @csspart controls - The row of buttons.
 * @csspart slide-viewport - Another name for `track`.
 * @csspart navigation - Another name for `controls`.
 * @csspart base - The whole.
 * @csspart prev-btn - The button that goes back.
 * @csspart next-btn - The button that goes on.
 * @csspart play-pause-btn - The button that stops and starts `autoplay`.
 * @cssprop [--hx-carousel-gap=1rem] - The space between slides.
 * @cssprop [--hx-carousel-height=16rem] - The height of a vertical one.
 * @fires {CustomEvent<{index: number, slide: HTMLElement}>} hx-slide-change - Another slide is now the first in view.
 */
export class HelixCarousel extends HelixElement {
  static override styles = [baseStyles, glyphStyles, styles];

  /** The accessible name. */
  @property() label!: string;

  /** Whether going past one end leads to the other. */
  @property({ type: Boolean }) loop!: boolean;

  /** Whether it moves on by itself. */
  @property({ type: Boolean }) autoplay!: boolean;

  /** The milliseconds for which autoplay shows each page. */
  @property({ attribute: 'autoplay-interval', type: Number, default: 5000 })
  autoplayInterval!: number;

  /** How many slides are in view. */
  @property({ attribute: 'slides-per-page', type: Number, default: 1 }) slidesPerPage!: number;

  /** How many slides a button moves by. */
  @property({ attribute: 'slides-per-move', type: Number, default: 1 }) slidesPerMove!: number;

  /** Which way the slides run. */
  @property({ oneOf: orientations }) orientation!: (typeof orientations)[number];

  /** Lets a mouse drag the slides, as a finger always can. */
  @property({ attribute: 'mouse-dragging', type: Boolean }) mouseDragging!: boolean;

  @state() private paused: boolean | undefined;

  readonly #t = localize(this, messages);
  readonly #items = new ChildrenController(this, (child) => child instanceof HelixCarouselItem);
  #index = 0;
  #turn: number | undefined;
  #rest: number | undefined;

  constructor() {
    super();
    guardDoubleClick(this);
    hostStyle(this, () => ({ '--_in-view': whole(this.slidesPerPage) }));
  }

  /** The position of the first slide in view, from 0. */
  get index(): number {
    return Math.min(this.#index, this.#last);
  }

  /** Brings a slide into view. */
  goTo(index: number): void {
    this.flush();
    this.#show(index);
    this.#scroll();
  }

  /** Moves on. */
  next(): void {
    this.goTo(this.loop && this.index === this.#last ? 0 : this.index + whole(this.slidesPerMove));
  }

  /** Moves back. */
  previous(): void {
    this.goTo(this.loop && !this.index ? this.#last : this.index - whole(this.slidesPerMove));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Moving an element puts its scroll position back to the start.
    if (this.hasUpdated) this.#scroll('instant');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#turn);
    clearTimeout(this.#rest);
  }

  get #slides(): HelixCarouselItem[] {
    return this.#items.items.filter((slide) => !slide.hidden);
  }

  get #last(): number {
    return Math.max(0, this.#slides.length - whole(this.slidesPerPage));
  }

  get #track(): HTMLElement {
    return this.renderRoot.querySelector('.track') as HTMLElement;
  }

  get #playing(): boolean {
    return this.autoplay && !this.paused;
  }

  /** The scroll direction, and how far one slide is from the next along it. */
  get #pitch(): ['top' | 'left', number] {
    const side = this.orientation === 'vertical' ? 'top' : 'left';
    const [first = 0, second = 0] = this.#slides
      .slice(0, 2)
      .map((slide) => slide.getBoundingClientRect()[side]);
    return [side, second - first];
  }

  #show(wanted: number): void {
    const index = clamp(Math.round(wanted) || 0, 0, this.#last);
    if (index === this.index) return;
    // A slide that goes out of view can't keep focus.
    if (this.#slides[this.index]?.matches(':focus-within')) this.#track.focus();
    this.#index = index;
    this.requestUpdate();
    this.emit('hx-slide-change', { index, slide: this.#slides[index] });
  }

  #scroll(behavior: ScrollBehavior = 'auto'): void {
    const [side, pitch] = this.#pitch;
    clearTimeout(this.#rest);
    this.#track.scrollTo({ [side]: this.index * pitch, behavior });
  }

  /** Takes the slide at which a swipe came to rest. Older browsers have no `scrollend`. */
  #onScroll(event: Event): void {
    const settle = () => {
      const [side, pitch] = this.#pitch;
      if (pitch) this.#show(this.#track[side === 'top' ? 'scrollTop' : 'scrollLeft'] / pitch);
    };
    clearTimeout(this.#rest);
    if (event.type === 'scrollend' || !('onscrollend' in this.#track))
      this.#rest = window.setTimeout(settle, 150);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const index = indexAfterKey(event, this.index, this.#last + 1, {
      axis: this.orientation,
      wrap: this.loop,
    });
    if (event.target !== this.#track || index === undefined) return;
    event.preventDefault();
    this.goTo(index);
  }

  #onPress(event: PointerEvent): void {
    const onControl = event
      .composedPath()
      .some((node) => node !== this.#track && (node as HTMLElement).tabIndex >= 0);
    if (!this.mouseDragging || event.pointerType !== 'mouse' || onControl) return;
    const vertical = this.orientation === 'vertical';
    let moved = 0;
    const follow = (x: number, y: number) => {
      moved = vertical ? y : isRtl(this) ? -x : x;
      this.#track.style.setProperty('--_pull', vertical ? `0 ${y}px` : `${x}px`);
    };
    dragFrom(event, follow, () => {
      this.#track.style.removeProperty('--_pull');
      if (moved < -40) this.next();
      if (moved > 40) this.previous();
    });
  }

  readonly #advance = () => {
    if (!this.matches(':hover') && !this.ownerDocument.hidden)
      this.goTo(this.index === this.#last ? 0 : this.index + whole(this.slidesPerMove));
    this.requestUpdate();
  };

  protected override updated(): void {
    const { index } = this;
    const slides = this.#slides;
    slides.forEach((slide, at) =>
      handDown(slide, 'place', {
        label: this.#t('carousel.position', { index: at + 1, count: slides.length }),
        kind: this.#t('carousel.slideRole'),
        away: at < index || at >= index + whole(this.slidesPerPage),
      }),
    );
    clearTimeout(this.#turn);
    if (!this.#playing || !this.isConnected) return;
    if (this.paused === undefined && matchMedia('(prefers-reduced-motion: reduce)').matches)
      queueMicrotask(() => (this.paused = true));
    else this.#turn = window.setTimeout(this.#advance, Math.max(this.autoplayInterval, 100));
  }

  protected override render() {
    const t = this.#t;
    const { index, loop } = this;
    const count = this.hasUpdated ? this.#slides.length : 0;
    const playing = this.#playing;
    const stop = () => (this.paused = true);
    return html`<section
      part="base"
      class=${this.orientation}
      aria-roledescription=${t('carousel.role')}
      aria-label=${this.label || t('carousel.label')}
    >
      <div
        part="track slide-viewport"
        class="track ${this.mouseDragging ? 'draggable' : ''}"
        role="group"
        tabindex="0"
        aria-label=${t('carousel.label')}
        aria-live=${playing ? 'off' : 'polite'}
        @focusin=${stop}
        @scroll=${this.#onScroll}
        @scrollend=${this.#onScroll}
        @keydown=${this.#onKeyDown}
        @pointerdown=${this.#onPress}
      >
        <slot @slotchange=${() => this.requestUpdate()}></slot>
      </div>
      <div part="controls navigation" class="controls">
        <slot name="previous-button" @focusin=${stop} @click=${() => this.previous()}>
          <button
            part="prev-btn"
            class="glyph-button step"
            aria-label=${t('carousel.previous')}
            aria-disabled=${!loop && !index}
          >
            ${glyph(back)}
          </button>
        </slot>
        <bdi>${count ? t('carousel.position', { index: index + 1, count }) : nothing}</bdi>
        <slot name="next-button" @focusin=${stop} @click=${() => this.next()}>
          <button
            part="next-btn"
            class="glyph-button step"
            aria-label=${t('carousel.next')}
            aria-disabled=${!loop && !!count && index === this.#last}
          >
            ${glyph(on)}
          </button>
        </slot>
        ${
          this.autoplay
            ? html`<button
                part="play-pause-btn"
                class="glyph-button"
                aria-label=${t(playing ? 'carousel.pause' : 'carousel.play')}
                @click=${() => (this.paused = playing)}
              >
                ${glyph(playing ? pause : play)}
              </button>`
            : nothing
        }
      </div>
    </section>`;
  }
}
