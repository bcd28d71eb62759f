import { newUuid } from '../../parsing/uuid.js';
import {
  listOf,
  plain,
  referenceTo,
  type Bundle,
  type Extensible,
  type Extension,
  type Value,
} from '../elements.js';
import type { ValueSetResolver } from './choices.js';
import { admit, readForm, type Definition } from './definition.js';
import { extractObservations } from './extract.js';
import type { Formulas } from './formulas.js';
import { Loader } from './loader.js';
import type { Problem, Questionnaire, QuestionnaireResponse } from './resources.js';
import { loadItems, writeItems } from './response.js';
import { Rules } from './rules.js';
import { dropSignatures, nodesToSign, signatureOf, signaturesOn } from './signatures.js';
import {
  createInstance,
  createNode,
  markChanged,
  nodesIn,
  redraw,
  setValues,
  valuesOf,
  type FormNode,
  type Instance,
} from './tree.js';
import { fits } from './validation.js';
import { isValid, same } from './values.js';

/** Runs an `application/x-fhir-query`, such as `Condition?patient=1`, and gives its result. */
export type QueryResolver = (query: string) => unknown;

/** What a form may need from outside. Each is read when it is needed. */
export interface Surroundings {
  /** Resources by their `launchContext` name. */
  context?: Record<string, unknown> | undefined;
  resolveValueSet?: ValueSetResolver | undefined;
  resolveQuery?: QueryResolver | undefined;
  /** Keeps saved scores as they are. */
  readonly?: boolean;
  /** Something that was loading has come, or has failed. */
  onLoad?: () => void;
  /** Gives the code that runs expressions, which a page fetches only for a form that has one. */
  formulas: () => Promise<{ Formulas: typeof Formulas }>;
}

/** The engine marks the objects that it reads, and a page may change those that it gave. */
const copy = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data)) as Data;

/** One person's answers to one form, with all that follows from them. */
export class Session {
  readonly definition: Definition;
  readonly root: FormNode;
  readonly loader = new Loader(() => {
    this.#rules.apply(this.root);
    this.#surroundings.onLoad?.();
  });
  readonly #surroundings: Surroundings;
  readonly #rules: Rules;
  readonly #saved: QuestionnaireResponse;
  readonly #loadProblems: Problem[];
  readonly #signatures = new Map<FormNode, Extension>();
  #context: Record<string, unknown> = {};
  /** When the user last changed an answer. */
  #authored: string | undefined;

  /** It throws if the form is no Questionnaire or is past the limits, or the response is none. */
  constructor(
    questionnaire: Questionnaire,
    response: QuestionnaireResponse | undefined,
    surroundings: Surroundings,
  ) {
    admit(questionnaire);
    if (response && response.resourceType !== 'QuestionnaireResponse')
      throw new Error(
        `This is not a QuestionnaireResponse: its resourceType is ${String(response.resourceType)}.`,
      );
    const definition = (this.definition = readForm(copy(questionnaire)));
    const { item, ...saved } = copy(response ?? {});
    this.#saved = saved;
    this.#surroundings = surroundings;
    // A response with no items only says whose the answers are, so initial values still apply.
    this.root = createNode(definition.root, undefined, !!item);
    this.#loadProblems = item ? loadItems(this.#top, item, definition) : [];
    const sources = {
      context: () => this.#context,
      head: () => this.#head(),
      query: async (url: string) => {
        if (!surroundings.resolveQuery)
          throw new Error(`Nothing runs the query ${url.split('?')[0] ?? ''}: set resolveQuery.`);
        return copy((await surroundings.resolveQuery(url)) ?? { resourceType: 'Bundle' });
      },
    };
    this.#rules = new Rules(definition, this.loader, {
      resolveValueSet: () => surroundings.resolveValueSet,
      frozen: () => !!surroundings.readonly,
      loadFormulas: async (failing) => {
        const { Formulas } = await surroundings.formulas();
        return new Formulas(definition, this.#top, this.loader, { ...sources, failing });
      },
    });
    this.refresh();
  }

  /** Takes a change of the surroundings, and asks again for what could not be had. */
  refresh(): void {
    this.#context = copy(this.#surroundings.context ?? {});
    redraw(this.root);
    this.loader.forgetFailures();
    this.#rules.apply(this.root);
  }

  /** The response as it stands. Until the first edit, a loaded one keeps its status and date. */
  get response(): QuestionnaireResponse {
    const item = writeItems(
      this.#top,
      (written, { node }) => 'linkId' in written && this.#seal(written, node),
    );
    const response = { ...this.#head(), ...(item.length && { item }) };
    this.#seal(response, this.root);
    return copy(response);
  }

  /** The response as it is sent. It is the same until the next edit, so that a retry is too. */
  finish(): QuestionnaireResponse {
    const before = this.#saved.status ?? '';
    if (!this.#saved.authored) this.#authored ??= new Date().toISOString();
    const amended = before === 'amended' || (before === 'completed' && this.#authored);
    return { ...this.response, status: amended ? 'amended' : 'completed' };
  }

  /** Whether the user has changed anything. */
  get edited(): boolean {
    return !!this.#authored;
  }

  /** When the answers were last changed. */
  get authored(): string | undefined {
    return this.#authored ?? this.#saved.authored;
  }

  get problems(): Problem[] {
    const { problems, pastProblems } = this.#rules;
    const all = [
      ...this.definition.problems,
      ...this.#loadProblems,
      ...this.#mismatches(),
      ...pastProblems,
      ...problems,
    ];
    return [...new Map(all.map((one) => [`${one.linkId} ${one.message}`, one])).values()];
  }

  extract(response = this.response): Bundle {
    return extractObservations(this.#top, response, newUuid);
  }

  /** The user's answer in one place. */
  answer(instance: Instance, value: Value | undefined): void {
    Object.assign(instance, { value, extra: undefined, saved: false });
    this.#edit(instance.node);
  }

  /** The user's answers to a question that takes them all at once. */
  choose(node: FormNode, values: Value[]): void {
    setValues(node, values, (a, b) => a === b || same(a, b));
    this.#edit(node);
  }

  /** The user has left a field. An emptied calculated one goes back to its calculation. */
  leave(node: FormNode): void {
    if (!node.item.calculated || valuesOf(node).length) return;
    this.#rules.calculations.release(node);
    this.#rules.apply(this.root);
  }

  add(node: FormNode): Instance {
    const instance = createInstance(node);
    node.instances.push(instance);
    nodesIn(node).forEach(markChanged);
    this.#edit(node);
    return instance;
  }

  remove(instance: Instance): void {
    const { node } = instance;
    nodesIn(node).forEach(markChanged);
    node.instances = node.instances.filter((one) => one !== instance);
    if (!node.instances.length && node.item.type !== 'group')
      node.instances.push(createInstance(node));
    this.#edit(node);
  }

  /** Signs the form or an item with an image, or takes the signature away. */
  sign(node: FormNode, image: string): void {
    const who = referenceTo(this.#context['user'] ?? {}) ?? this.#head().subject;
    if (image) this.#signatures.set(node, signatureOf(node, image, who));
    else this.#signatures.delete(node);
    this.#edit(node);
  }

  /** The signature that stands on the form or an item: this user's, or a saved one until an edit. */
  signatureOn(node: FormNode): Extension | undefined {
    const saved = node === this.root ? this.#saved : (node.extra ?? node.instances[0]?.extra);
    return this.#signatures.get(node) ?? (this.edited ? undefined : signaturesOn(saved)[0]);
  }

  get unsigned(): FormNode[] {
    return nodesToSign(this.root).filter((node) => !this.signatureOn(node));
  }

  #seal(holder: Extensible, node: FormNode): void {
    const signature = this.#signatures.get(node);
    if (this.edited) dropSignatures(holder);
    if (signature) holder.extension = [...listOf(holder.extension), signature];
  }

  get #top(): Instance {
    return this.root.instances[0] as Instance;
  }

  #edit(node: FormNode): void {
    node.touched = true;
    this.#authored = new Date().toISOString();
    this.#rules.calculations.noteEdit(node);
    markChanged(node);
    this.#rules.apply(this.root);
  }

  #head(): QuestionnaireResponse {
    const { url, version } = this.definition.source;
    const { text, ...saved } = this.#saved;
    const [subject, encounter] = ['patient', 'encounter'].map((name) =>
      referenceTo(this.#context[name] ?? {}),
    );
    return {
      resourceType: 'QuestionnaireResponse',
      ...(url && { questionnaire: version ? `${url}|${version}` : url }),
      status: 'in-progress',
      ...(subject && { subject }),
      ...(encounter && { encounter }),
      ...saved,
      // The narrative tells of the answers as they were.
      ...(this.#authored
        ? { status: 'in-progress', authored: this.#authored }
        : text
          ? { text }
          : {}),
    };
  }

  /** Where a loaded response and the form disagree. */
  #mismatches(): Problem[] {
    const { url } = this.definition.source;
    const { questionnaire, subject } = this.#saved;
    const patient = referenceTo(this.#context['patient'] ?? {})?.reference;
    const messages: [string, unknown][] = [
      [
        '',
        url &&
          questionnaire &&
          plain(questionnaire).split('|')[0] !== url &&
          `The response is to another form: ${questionnaire}.`,
      ],
      [
        '',
        patient &&
          subject?.reference &&
          !subject.reference.endsWith(patient) &&
          "The response's subject is not the context's patient.",
      ],
    ];
    for (const node of nodesIn(this.root))
      for (const { value, saved } of node.instances)
        if (saved && isValid(value))
          messages.push([
            node.item.linkId,
            node.enabled
              ? !fits(node, value) &&
                `The saved answer is a ${value.type}, which the question doesn't take.`
              : 'The saved answer is left out, as its question is disabled.',
          ]);
    return messages.flatMap(([linkId, message]) =>
      message && typeof message === 'string' ? { linkId, message } : [],
    );
  }
}
