import { warn } from '../../core/warn.js';
import { referenceTo } from '../../fhir/elements.js';
import type { QuestionnaireResponse } from '../../fhir/questionnaire/resources.js';
import { Session, type Surroundings } from '../../fhir/questionnaire/session.js';
import { ResponseDraft } from './draft.js';
import type { Host } from './host.js';

/** One person's time with one form: the answers, their draft, and the page that is open. */
export class Sitting {
  session: Session | undefined;
  /** Why there is no session. */
  refusal: string | undefined;
  page = 0;
  /** The idempotency key of a submit that a reload cut off. */
  resumedKey = '';
  /** Whether the draft is still being read. Nothing is drawn meanwhile, or it could be typed over. */
  opening: Promise<void> | undefined;
  draft: ResponseDraft | undefined;
  readonly #host: Host;
  readonly #given: QuestionnaireResponse | undefined;
  readonly #surroundings: Surroundings;

  constructor(host: Host, given: QuestionnaireResponse | undefined, surroundings: Surroundings) {
    this.#host = host;
    this.#given = given;
    this.#surroundings = surroundings;
    this.#start(given);
  }

  /** The form and the subject are in the name, so that one key can't carry answers to another. */
  get #name(): string {
    const { questionnaire: { url, id, title, version } = {}, context, persist } = this.#host;
    const subject = this.#given?.subject ?? referenceTo(context?.['patient'] ?? {});
    return [persist, url ?? id ?? title, version, subject?.reference, this.#given?.id]
      .filter(Boolean)
      .join(' ');
  }

  /** Keeps a draft from now on. One that is stored is resumed, unless it is that of `replaced`. */
  keepDraft(replaced?: ResponseDraft): void {
    if (!this.#host.persist || !this.session || this.#host.readonly) return;
    const draft = (this.draft = new ResponseDraft(this.#host, this.#name));
    if (replaced?.name === draft.name) return draft.clear();
    if (this.session.edited) return this.save();
    this.opening = draft.open(this.#given, this.#host.maxAge).then((found) => {
      if (found) {
        this.#start(found.response);
        this.page = found.page;
        this.resumedKey = found.key;
      }
      this.opening = undefined;
      this.#host.requestUpdate();
    });
  }

  save(key?: string): void {
    if (this.session) this.draft?.save(this.session, this.page, key);
  }

  /** Deletes the draft, and goes back to what the page gave. */
  restart(): void {
    this.draft?.clear();
    this.page = 0;
    this.#start(this.#given);
  }

  #start(response: QuestionnaireResponse | undefined): void {
    const { questionnaire } = this.#host;
    try {
      this.session = questionnaire && new Session(questionnaire, response, this.#surroundings);
    } catch (error) {
      warn(this.#host, (this.refusal = (error as Error).message));
    }
  }
}
