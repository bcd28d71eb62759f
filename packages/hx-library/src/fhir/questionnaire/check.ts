import type { Bundle } from '../elements.js';
import { Formulas } from './formulas.js';
import type { Problem, Questionnaire, QuestionnaireResponse } from './resources.js';
import { Session, type Surroundings } from './session.js';
import { issuesIn, type IssueCode } from './validation.js';

export interface Verdict {
  /** Whether the answers keep every rule of the form that could be checked. */
  valid: boolean;
  /** The rules that they break. */
  issues: { linkId: string; code: IssueCode | 'signature' }[];
  /** What could not be checked, kept or calculated. */
  problems: Problem[];
  /** The response with its scores calculated anew, and without its disabled answers. */
  response: QuestionnaireResponse;
  /** Its Observations, where the form asks for them. */
  observations: Bundle;
}

/** Validates and scores a response with the code that `hx-questionnaire` runs. It needs no page. */
export async function checkResponse(
  questionnaire: Questionnaire,
  response: QuestionnaireResponse,
  surroundings: Pick<Surroundings, 'context' | 'resolveValueSet' | 'resolveQuery'> = {},
): Promise<Verdict> {
  const { context, resolveValueSet, resolveQuery } = surroundings;
  const formulas = () => Promise.resolve({ Formulas });
  // With items, even none, no initial value is filled in for what the person left out.
  const session = new Session(
    questionnaire,
    { item: [], ...response },
    { context, resolveValueSet, resolveQuery, formulas },
  );
  await session.loader.idle();
  const unsigned = session.unsigned.map((node) => ({ node, code: 'signature' as const }));
  const issues = [...issuesIn(session.root), ...unsigned].map(({ node, code }) => ({
    linkId: node.item.linkId,
    code,
  }));
  return {
    valid: !issues.length,
    issues,
    problems: session.problems,
    response: session.response,
    observations: session.extract(),
  };
}
