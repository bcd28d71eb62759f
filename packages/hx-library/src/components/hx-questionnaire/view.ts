import { extendedTokens, toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { LazyView } from '../../bases/lazy.js';
import { ignoreSecondClick } from '../../controllers/double-click.js';
import { contain } from '../../core/events.js';
import type { Bundle } from '../../fhir/elements.js';
import { Loader } from '../../fhir/questionnaire/loader.js';
import type { Problem, QuestionnaireResponse } from '../../fhir/questionnaire/resources.js';
import type { Session } from '../../fhir/questionnaire/session.js';
import type { Instance } from '../../fhir/questionnaire/tree.js';
import { messages as stepMessages } from '../../forms/steps.messages.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { focusFirst, tabStops } from '../../page/focus.js';
import { nameOf, type Canvas } from './canvas.js';
import { Checks } from './checks.js';
import { followHost } from './follow-host.js';
import type { Events, Host } from './host.js';
import { notice, type Modules } from './on-demand.js';
import { pagesOf, route } from './pages.js';
import { answers } from './review.js';
import { sheet } from './sheet.js';
import { signatureImages } from './signatures.js';
import type { Sitting } from './sitting.js';
import { expandOn } from './terminology.js';
import { messages } from './view.messages.js';
import { styles } from './view.styles.js';
import { Wording } from './wording.js';

/** Draws the host's form, and keeps the drawing, the answers and the page's listeners in step. */
export class QuestionnaireView implements LazyView {
  readonly styles = [styles];
  readonly tokens = [toneTokens, extendedTokens];
  readonly #host: Host;
  readonly #events: Events;
  readonly #modules: Modules;
  readonly #words: Wording;
  readonly #sitting: () => Sitting;
  /** Each reply makes every item stale, so those that are asked for together are drawn together. */
  readonly #code: Loader = new Loader(() => {
    if (!this.#code.busy) this.#host.requestUpdate();
  });
  readonly #checks: Checks;
  #canvas: (Canvas & { from: unknown[] }) | undefined;
  /** The session whose form has had all its first fields. */
  #shown: Session | undefined;
  /**
   * Whether the native form is on the page. The fields wait an update for that, as one that joins a
   * form off the page is drawn there, and again when it arrives.
   */
  #hasForm = false;
  /** The session's clock when the page was last told of a change. */
  #reported = 0;

  constructor(host: Host, events: Events, modules: Modules) {
    this.#host = host;
    this.#events = events;
    this.#modules = modules;
    this.#words = new Wording(
      localize(host, { ...stepMessages, ...messages }),
      followLanguage(host),
    );
    const resolver = () => this.#resolver;
    this.#sitting = followHost(host, {
      get context() {
        return host.context;
      },
      get resolveValueSet() {
        return resolver();
      },
      get resolveQuery() {
        return host.resolveQuery;
      },
      get readonly() {
        return host.readonly;
      },
      onLoad: () => this.#onLoad(),
      formulas: modules.formulas,
    });
    this.#checks = new Checks(host, events, {
      sitting: this.#sitting,
      canvas: () => this.#canvas,
      turn: (page) => this.#turn(page),
    });
    const retry = () => this.#retry();
    host.addController({
      hostConnected: () => addEventListener('online', retry),
      hostDisconnected: () => removeEventListener('online', retry),
      hostUpdated: () => this.#showWhenWhole(),
    });
  }

  get response(): QuestionnaireResponse | undefined {
    return this.#sitting().session?.response;
  }

  get problems(): Problem[] {
    const { session, refusal } = this.#sitting();
    return refusal ? [{ linkId: '', message: refusal }] : (session?.problems ?? []);
  }

  extract(): Bundle | undefined {
    return this.#sitting().session?.extract();
  }

  clearDraft(): void {
    this.#sitting().draft?.clear();
    this.#host.requestUpdate();
  }

  requestSubmit(): void {
    this.#checks.requestSubmit();
  }

  reportValidity(): boolean {
    // One update may be for the form, and the next for its fields.
    if (!this.#hasForm) this.#host.flush();
    this.#host.flush();
    return this.#checks.reportValidity();
  }

  async idle(): Promise<void> {
    await this.#sitting().opening;
    await this.#sitting().session?.loader.idle();
    await this.#code.idle();
  }

  get #resolver() {
    const { resolveValueSet, terminologyServer } = this.#host;
    return resolveValueSet ?? (terminologyServer ? expandOn(terminologyServer) : undefined);
  }

  /** A score that was waiting for the engine when the user answered changes the response later. */
  #onLoad(): void {
    const { session } = this.#sitting();
    this.#host.requestUpdate();
    if (session?.edited && session.definition.root.changed !== this.#reported)
      this.#report(session);
  }

  /** Asks again for the code and the options that could not be fetched. */
  #retry(): void {
    const { session } = this.#sitting();
    if (this.#code.failed) this.#code.forgetFailures();
    if (session?.loader.failed) session.refresh();
    this.#host.requestUpdate();
  }

  /** Drawing asks for the fields' code. Fields that came late would push the rest of the form about. */
  #showWhenWhole(): void {
    const { session, opening } = this.#sitting();
    const form = this.#host.renderRoot.querySelector('form');
    if (form && !this.#hasForm) this.#host.requestUpdate();
    else if (!opening && !this.#code.busy) this.#shown = session;
    this.#hasForm = !!form;
    form?.classList.toggle('unready', this.#shown !== session);
  }

  #report(session: Session): void {
    this.#reported = session.definition.root.changed;
    this.#sitting().save();
    this.#events.change(session.response);
  }

  #redraw(): void {
    this.#host.requestUpdate();
    this.#host.flush();
  }

  #turn(page: number): void {
    const sitting = this.#sitting();
    if (page === sitting.page) return;
    ignoreSecondClick();
    sitting.page = page;
    if (sitting.session?.edited) sitting.save();
    this.#redraw();
    this.#host.shadowRoot?.getElementById('position')?.focus();
  }

  /** A new canvas draws every item afresh, so one is made only when something that all read has changed. */
  #canvasFor(session: Session): Canvas & { from: unknown[] } {
    const from = [session, this.#code.replies, this.#words.language(), this.#words.t('wizard.yes')];
    const old = this.#canvas;
    if (old?.from.every((one, at) => one === from[at])) return old;
    if (old && old.session !== session) this.#checks.abandon();
    return (this.#canvas = {
      from,
      session,
      words: this.#words,
      code: this.#code,
      modules: this.#modules,
      resolveValueSet: (url, request) => this.#resolver?.(url, request),
      unreadable: old?.session === session ? old.unreadable : new Map<Instance, string>(),
      edit: (change, focus) => {
        // A file that was still being read is the last person's.
        if (session !== this.#sitting().session) return;
        change();
        this.#redraw();
        const target = focus?.();
        const place = target && this.#host.renderRoot.querySelector(`[data-for=${nameOf(target)}]`);
        if (place) focusFirst(tabStops(place));
        this.#report(session);
      },
    });
  }

  render(): unknown {
    const host = this.#host;
    const sitting = this.#sitting();
    const { session, draft, opening, refusal } = sitting;
    const { t } = this.#words;
    if (refusal)
      return html`<p part="problem" class="problem" role="alert">${t('questionnaire.noForm')}</p>`;
    if (!session) return nothing;
    const canvas = this.#canvasFor(session);
    const title = this.#words.text(session.definition.source, 'title');
    const heading = title ? html`<h2 part="title">${title}</h2>` : nothing;
    const level = title ? 3 : 2;
    const top = session.root.instances[0]?.children ?? [];
    if (host.readonly)
      return html`${heading}
        <div part="answers" class="answers">
          ${answers(canvas, top, level)}${signatureImages(canvas)}
        </div>`;

    const pages = pagesOf(session.root);
    const stops = route(pages);
    sitting.page = stops.find((stop) => stop >= sitting.page) ?? stops.at(-1) ?? 0;
    const restart = () => {
      sitting.restart();
      this.#redraw();
      focusFirst(tabStops(host));
    };
    const hasNotice = !!draft && (!!draft.problem || draft.resumed !== undefined);
    const view = {
      pages,
      page: sitting.page,
      level,
      submitLabel: host.submitLabel,
      turn: (page: number) => this.#turn(page),
    };
    return html`${heading}${hasNotice ? notice(canvas, draft, restart) : nothing}
    ${this.#checks.form(
      html`<form part="form" @hx-change=${contain} @hx-input=${contain} @hx-click=${contain}>
        <hx-error-summary></hx-error-summary
        >${opening || !this.#hasForm ? nothing : keyed(session, sheet(canvas, view))}
      </form>`,
    )}`;
  }
}
