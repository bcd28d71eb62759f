import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { hasRequired } from '../../fhir/questionnaire/definition.js';
import { isGroup, type FormNode, type Instance } from '../../fhir/questionnaire/tree.js';
import { isAskedFor } from '../../fhir/questionnaire/validation.js';
import { action, addButton } from './buttons.js';
import { caption, nameOf, type Canvas } from './canvas.js';
import { question } from './question.js';
import { isAside } from './wording.js';

/** What an expression may yet turn off isn't shown meanwhile. */
export const isShown = ({ enabled, item, waiting }: FormNode): boolean =>
  enabled && !item.hidden && !isAside(item) && waiting !== 'condition';

const layouts: Record<string, string | undefined> = {
  gtable: 'columns',
  grid: 'grid',
  table: 'rows',
  htable: 'rows',
};

function group(canvas: Canvas, node: FormNode, level: number) {
  const { words, session } = canvas;
  const { item, instances } = node;
  const [label, hint] = [words.label(node), words.hint(node)];
  // The last repeat can go only where it would otherwise insist on answers.
  const fewest = Math.max(item.least, Number(item.source.required === true || !hasRequired(item)));
  const removable = item.repeats && !item.readOnly && instances.length > fewest;
  const one = (instance: Instance, at: number) => {
    const number =
      item.repeats && (instances.length > 1 || !label)
        ? words.value({ type: 'Integer', data: at + 1 })
        : '';
    const titled = !!(label || number);
    const remove = () =>
      canvas.edit(
        () => session.remove(instance),
        () => node,
      );
    return html`<fieldset
      part="group"
      class=${item.repeats ? 'repeat' : ''}
      data-for=${nameOf(instance)}
    >
      ${titled ? html`<legend><span role="heading" aria-level=${Math.min(level, 6)} class="rich level-${level}">${at ? label : caption(canvas, node)}${number && (label ? ` (${number})` : number)}</span></legend>` : nothing}
      ${hint && !at ? html`<p class="hint">${hint}</p>` : nothing}
      <div class="items ${layouts[item.control] ?? ''}">
        ${items(canvas, instance.children, level + Number(titled))}
      </div>
      ${removable ? action(words.t('questionnaire.remove'), `${label} ${number}`.trim(), remove) : nothing}
    </fieldset>`;
  };
  return html`<div class="group" data-for=${nameOf(node)}>
    ${instances.length ? nothing : html`<p class="label">${label}</p>`}${repeat(instances, ({ id }) => id, one)}${addButton(canvas, node)}
  </div>`;
}

function item(canvas: Canvas, node: FormNode, level: number): unknown {
  const beneath = ({ children }: Instance) =>
    children.some(isShown)
      ? html`<div class="items beneath">${items(canvas, children, level)}</div>`
      : nothing;
  const drawn = isGroup(node.item)
    ? group(canvas, node, level)
    : node.item.type === 'display'
      ? html`<div class="display rich">${caption(canvas, node)}</div>
          ${node.instances.map(beneath)}`
      : question(canvas, node, beneath);
  if (!node.item.constraints.length) return drawn;
  const warnings = (node.broken ?? []).filter(({ warning }) => warning);
  return [drawn, warnings.map(({ human }) => html`<p class="warning" role="status">${human}</p>`)];
}

/** Draws items. Each is drawn again only when it, or something under it, has changed. */
export const items = (canvas: Canvas, nodes: FormNode[], level: number): unknown =>
  repeat(
    nodes.filter(isShown),
    ({ id }) => id,
    (node) => guard([node.version, canvas, isAskedFor(node)], () => item(canvas, node, level)),
  );
