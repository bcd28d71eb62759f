import { draftNotice } from '../../../forms/drafts/notice.js';
import '../../hx-alert/index.js';
import type { Canvas } from '../canvas.js';
import type { ResponseDraft } from '../draft.js';
import './index.js';

/** Says that a draft has been resumed, or what is wrong with it. */
export const notice = ({ words }: Canvas, draft: ResponseDraft, restart: () => void): unknown =>
  draftNotice(draft, words.t, words.language(), restart);
