import { html, nothing } from 'lit';
import { ChildrenController, handDown } from '../../controllers/children.js';
import { guardDoubleClick, ignoreSecondClick } from '../../controllers/double-click.js';
import { HelixElement } from '../../core/element.js';
import { contain, swallow } from '../../core/events.js';
import { property, state } from '../../core/property.js';
import { DraftController } from '../../forms/drafts/draft-controller.js';
import type { DraftStore } from '../../forms/drafts/draft-file.js';
import type { Draft, WizardEvent } from '../../forms/drafts/draft.js';
import { draftNotice } from '../../forms/drafts/notice.js';
import { messages as formMessages } from '../../forms/form.messages.js';
import { actsOnForm } from '../../forms/native-form.js';
import { listErrors } from '../../forms/show-errors.js';
import { messages } from '../../forms/steps.messages.js';
import { valuesOf } from '../../forms/values.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { revealEvent } from '../../page/reveal.js';
import { baseStyles } from '../../styles/base.js';
import { HelixWizardStep } from './hx-wizard-step.js';
import { headingStyles, wizardStyles } from './hx-wizard.styles.js';
import { reviewTemplate } from './review.js';
import { Route, type Stop } from './route.js';
import { WizardForm } from './wizard-form.js';

export type { DraftStore, WizardEvent };

const english = { ...formMessages, ...messages };

/**
 * Use it for a form that is too long for one page. Put it in an `hx-form` or a native form, which
 * it submits at the end, or use it alone and listen for `hx-submit`.
 *
 * @tag hx-wizard
 * @summary Leads through a form step by step, and can resume it after a reload.
 * @slot - The `hx-wizard-step` elements.
 * @csspart steps - The list of steps.
 * @csspart resumed - The notice that says when a resumed draft was saved.
 * @csspart restart-button - The button in that notice, which discards the draft.
 * @csspart heading - The heading of the review that the wizard adds.
 * @csspart answers - The answers on the review.
 * @csspart actions - The row of buttons.
 * @csspart back-button - The button that goes back.
 * @csspart next-button - The button that goes on, and at the end submits.
 * @fires {CustomEvent<{index: number, name: string}>} hx-step-change - Another step is showing. `index` counts skipped steps too.
 * @fires {CustomEvent<{valid: boolean, values: Record<string, FormDataEntryValue | FormDataEntryValue[]>, formData: FormData}>} hx-submit - Every step is valid, and the user has submitted. Cancel it to keep the draft. Inside an `hx-form` it doesn't bubble, as that sends its own.
 */
export class HelixWizard extends HelixElement {
  static override styles = [baseStyles, headingStyles, wizardStyles];

  /** The accessible name of the list of steps. */
  @property() label!: string;

  /** A key under which the answers and the step are saved, so that a reload resumes. Changing it resets the fields. */
  @property() persist!: string;

  /** How many seconds after its last save a draft still opens. An older one is deleted. */
  @property({ attribute: 'max-age', type: Number }) maxAge: number | undefined;

  /** Whether a last step lists the answers. */
  @property({ type: Boolean, default: true }) review!: boolean;

  /** The text of the last button, in place of the translated one. */
  @property({ attribute: 'submit-label' }) submitLabel!: string;

  /** Where the draft is kept, in place of `sessionStorage`. */
  @property({ attribute: false }) store?: DraftStore | undefined;

  @state() private checking?: boolean;

  readonly #t = localize(this, english);
  readonly #language = followLanguage(this);
  readonly #steps = new ChildrenController(this, (child) => child instanceof HelixWizardStep);
  readonly #route = new Route();
  readonly #history: WizardEvent[] = [];
  readonly #form = new WizardForm(this, {
    onSubmit: () => (this.#submitted = this.#draft.owner),
    onRequest: () => this.#save(),
    onComplete: () => this.clearDraft(),
    onReset: () => this.#reset(),
  });
  readonly #draft: DraftController = new DraftController(this, {
    prefix: 'hx-wizard:',
    fields: () => this.#steps.items.flatMap((step) => step.fields),
    onRestore: () => this.#replan(),
    onLeave: () => this.#startAfresh(),
    onOpen: (draft) => this.#resume(draft),
  });
  /** Whether there is anything to keep. There isn't after the end, until the next edit. */
  #unsent = true;
  /** The key whose answers were last submitted. It may have been left by the time of the reply. */
  #submitted = '';

  constructor() {
    super();
    this.addEventListener('input', () => {
      this.#unsent = true;
      this.#save();
    });
    this.addEventListener('change', () => this.#replan());
    guardDoubleClick(this);
    this.addEventListener(revealEvent, (event) => this.#reveal(event));
    for (const type of ['click', 'keypress'])
      this.addEventListener(type, (event) => this.#takeOverSubmit(event), true);
  }

  override requestUpdate(...change: Parameters<HelixElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] === 'persist' && this.hasUpdated) this.#draft.keyChanged();
  }

  /** What has happened, oldest first: each step shown, refused or submitted, and when. */
  get history(): readonly WizardEvent[] {
    return Object.freeze([...this.#history]);
  }

  /** The position of the step that is showing, among all steps. */
  get index(): number {
    this.flush();
    return this.#route.current?.index ?? -1;
  }

  /** Goes on if this step is valid, and on the last step submits. Resolves to whether it did. */
  next(): Promise<boolean> {
    const { stops, position } = this.#replan();
    const target = stops[position + 1];
    return target
      ? this.#pass(stops.slice(position, position + 1), () => this.#show(target))
      : this.#pass(stops, () => this.#submit());
  }

  /** Goes back a step. Everything entered stays. */
  previous(): void {
    const { stops, position } = this.#replan();
    this.#show(stops[position - 1]);
  }

  /** Goes to a step by name or index, stopping at an invalid one on the way. Resolves to whether it arrived. */
  goTo(step: string | number): Promise<boolean> {
    const { stops, position } = this.#replan();
    const target = stops.findIndex(({ name, index }) => step === name || step === index);
    if (target < 0) return Promise.resolve(false);
    return this.#pass(stops.slice(position, target), () => this.#show(stops[target]));
  }

  /**
   * Forgets a draft. Call it once your own code has sent a submit that you cancelled. It takes the
   * `persist` key that was last submitted, or else the present one, unless you name another.
   */
  clearDraft(persist?: string): void {
    const { owner } = this.#draft;
    const key = typeof persist === 'string' ? persist : this.#submitted || owner;
    if (key === this.#submitted) this.#submitted = '';
    if (key === owner) this.#end('complete');
    else this.#draft.clear(key);
  }

  #replan(): Route {
    this.#route.answersChanged();
    this.requestUpdate();
    this.flush();
    return this.#route;
  }

  /** Runs `action` if all of `stops` are valid. Only a slow schema makes it wait. */
  async #pass(stops: Stop[], action: () => void): Promise<boolean> {
    if (this.checking || this.#form.outer?.submitting) return false;
    const { round } = this.#form;
    for (const stop of stops) {
      let errors = stop.step ? this.#form.errorsIn(stop.step, () => this.#t('form.unchecked')) : [];
      this.checking = true;
      if (errors instanceof Promise) errors = await errors;
      if (round !== this.#form.round) return false;
      this.checking = false;
      if (!errors.length) continue;
      this.#show(stop, false);
      this.#log('invalid');
      listErrors(this, errors)();
      return false;
    }
    listErrors(this, []);
    action();
    return true;
  }

  #show(stop: Stop | undefined, focus = true): void {
    if (!stop || stop.name === this.#route.current?.name) return;
    this.#route.wanted = stop.name;
    if (focus) this.#draft.resumed = undefined;
    this.#replan();
    if (focus) {
      listErrors(this, []);
      (stop.step ?? this.renderRoot.querySelector('h2'))?.focus();
    }
    this.#log('step');
    this.emit('hx-step-change', { index: stop.index, name: stop.name });
  }

  #reveal(event: Event): void {
    const path = event.composedPath();
    this.#show(
      this.#route.stops.find(({ step }) => step && path.includes(step)),
      false,
    );
  }

  /** Enter in a field, or a submit button in a step, means the same as the wizard's own button. */
  #takeOverSubmit(event: Event): void {
    if (event.defaultPrevented || actsOnForm(event) !== 'submit') return;
    swallow(event);
    // A field commits its text as focus leaves it.
    this.renderRoot.querySelector<HTMLElement>('[part=next-button]')?.focus();
    this.#onNext();
  }

  #onBack(): void {
    ignoreSecondClick();
    this.previous();
  }

  #onNext(): void {
    ignoreSecondClick();
    void this.next();
  }

  #submit(): void {
    const formData = this.#form.data;
    const detail = { valid: true, values: valuesOf(formData), formData };
    const bubbles = !this.#form.outer;
    const { round } = this.#form;
    this.#submitted = this.#draft.owner;
    this.#log('submit');
    const going = this.emit('hx-submit', detail, { cancelable: true, bubbles, composed: bubbles });
    if (!going) return;
    // A listener may have gone on to the next person, whose form is not the one to send.
    const sent = round === this.#form.round ? this.#form.submit() : this.closest('hx-form, form');
    if (!sent) this.clearDraft();
  }

  #end(type: 'complete' | 'reset'): void {
    this.#unsent = false;
    this.#draft.clear();
    this.#log(type);
  }

  /** Skipped steps rejoin the form for long enough to be reset with it. */
  #reset(): void {
    for (const step of this.#steps.items) step.skip(false);
    this.#end('reset');
    setTimeout(() => this.#show(this.#replan().stops[0], false));
  }

  #startAfresh(): void {
    this.#form.abandon();
    this.checking = false;
    listErrors(this, []);
    this.#history.length = 0;
    this.#unsent = true;
    this.#route.wanted = undefined;
    this.#route.answersChanged();
  }

  #restart(): void {
    if (this.#form.outer?.submitting) return;
    this.#draft.discard();
    this.#startAfresh();
    // There is nothing to keep until the next edit.
    this.#unsent = false;
    const { current } = this.#replan();
    this.#log('start');
    current?.step?.focus();
    this.emit('hx-step-change', { index: current?.index, name: current?.name });
  }

  #resume(draft: Draft | undefined): void {
    if (draft) {
      const earlier = draft.history.map((event) => Object.freeze(event));
      this.#history.unshift(...earlier);
      this.#route.wanted ??= draft.step;
      if (draft.key) void this.#form.adoptKey(draft.key);
      this.#replan();
    }
    if (draft || !this.#history.length) this.#log(draft ? 'resume' : 'start');
  }

  #log(type: WizardEvent['type']): void {
    const step = this.#route.current?.name ?? '';
    this.#history.push(Object.freeze({ type, step, at: new Date().toISOString() }));
    this.#save();
  }

  #save(): void {
    const step = this.#route.wanted ?? this.#route.current?.name ?? '';
    const key = this.#form.outer?.idempotencyKey || undefined;
    if (this.#unsent) this.#draft.save({ step, history: this.#history, key });
  }

  get #position(): string {
    const { position, stops } = this.#route;
    return this.#t('wizard.position', { step: position + 1, steps: stops.length });
  }

  protected override willUpdate(): void {
    const steps = this.#steps.items;
    this.#route.plan(steps, this.review, () => valuesOf(this.#form.data));
    for (const step of steps) {
      const current = step === this.#route.current?.step;
      handDown(step, 'place', { current, position: current ? this.#position : '' });
    }
  }

  #renderSteps() {
    const { stops, position } = this.#route;
    const go = (event: CustomEvent<{ index: number }>) => {
      contain(event);
      void this.goTo(stops[event.detail.index]?.index ?? -1);
    };
    return html`<hx-steps part="steps" label=${this.label} @hx-step-click=${go}>
      ${stops.map(
        ({ step }, at) =>
          html`<hx-step
            label=${step?.label ?? this.#t('wizard.review')}
            status=${at < position ? 'complete' : at === position ? 'active' : 'pending'}
          ></hx-step>`,
      )}
    </hx-steps>`;
  }

  protected override render() {
    const t = this.#t;
    const { stops, position, current } = this.#route;
    const last = position === stops.length - 1;
    const answered = stops.slice(0, position).flatMap(({ step }) => step ?? []);
    const change = (step: HelixWizardStep) => this.#show(stops.find((stop) => stop.step === step));
    return html`${stops.length ? this.#renderSteps() : nothing}
      ${draftNotice(this.#draft, t, this.#language(), () => this.#restart())}
      <hx-error-summary></hx-error-summary>
      <slot></slot>
      ${
        current && !current.step
          ? html`<h2 part="heading" tabindex="-1">
              <small>${this.#position}</small> ${t('wizard.review')}
            </h2>`
          : nothing
      }
      ${current?.isReview ? reviewTemplate(answered, t, change) : nothing}
      <div part="actions" class="actions" ?hidden=${!current} @hx-click=${contain}>
        <hx-button
          part="back-button"
          variant="outline"
          ?hidden=${position < 1}
          @click=${this.#onBack}
          >${t('wizard.back')}</hx-button
        >
        <hx-button part="next-button" ?loading=${this.checking} @click=${this.#onNext}
          >${last ? this.submitLabel || t('wizard.submit') : t('wizard.next')}</hx-button
        >
      </div>`;
  }
}
