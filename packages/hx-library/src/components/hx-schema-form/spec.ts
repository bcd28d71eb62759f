import { flatten, nestingLimit, SchemaError, type Keywords } from './json-schema.js';

const formats = {
  email: 'email',
  uri: 'url',
  url: 'url',
  tel: 'tel',
  password: 'password',
  textarea: 'textarea',
  date: 'date',
  time: 'time',
  'date-time': 'datetime',
  binary: 'file',
} as const;

export type Kind =
  | (typeof formats)[keyof typeof formats]
  | 'text'
  | 'number'
  | 'checkbox'
  | 'choice'
  | 'choices'
  | 'files'
  | 'constant'
  | 'object'
  | 'list';

/** What to draw for one place in the value. */
export interface Spec {
  kind: Kind;
  rules: Keywords;
  /** Whether it must be given. One that may be `null` needn't be. */
  required: boolean;
  nullable: boolean;
  integer: boolean;
  /** The values of a choice, without `null`. */
  choices: { value: unknown; label: string | undefined }[];
  properties: [name: string, spec: Spec][];
  item?: Spec;
}

function kindOfString(
  { format, pattern, contentMediaType, contentEncoding, maxLength = 0 }: Keywords,
  path: string,
): Kind {
  if (contentEncoding && contentEncoding !== 'binary')
    throw new SchemaError(path, `"contentEncoding" ${contentEncoding} is not supported`);
  if (format && Object.hasOwn(formats, format)) return formats[format as keyof typeof formats];
  if (format && !pattern)
    throw new SchemaError(path, `"format" ${format} is not supported without a "pattern"`);
  return contentMediaType ? 'file' : maxLength > 255 ? 'textarea' : 'text';
}

function checkPattern({ pattern = '' }: Keywords, path: string): void {
  try {
    new RegExp(pattern, 'u');
  } catch {
    throw new SchemaError(path, '"pattern" is not a regular expression');
  }
}

export function specOf(
  schema: unknown,
  root = schema,
  path = '',
  required = true,
  depth = 0,
): Spec {
  const rules = flatten(schema, root, path);
  const listed = [rules.type ?? (rules.properties ? 'object' : rules.items ? 'array' : [])].flat();
  const [type, second] = listed.filter((one) => one !== 'null');
  const nullable = !!rules.nullable || listed.includes('null') || !!rules.enum?.includes(null);
  const choices = (rules.enum ?? (type === 'boolean' && nullable ? [true, false] : []))
    .map((value, index) => ({ value, label: rules.enumNames?.[index] }))
    .filter(({ value }) => value !== null);
  const spec = (kind: Kind, more?: Partial<Spec>): Spec => ({
    kind,
    rules,
    nullable,
    choices,
    required: required && !nullable,
    integer: type === 'integer',
    properties: [],
    ...more,
  });
  const inner = (of: unknown, step: string, needed: boolean) =>
    specOf(of, root, path + step, needed, depth + 1);
  const refuse = (problem: string) => new SchemaError(path, problem);

  checkPattern(rules, path);
  if (!depth && type !== 'object') throw refuse('its "type" must be object');
  if ('const' in rules) return spec(rules.const === true ? 'checkbox' : 'constant');
  if (choices.some(({ value }) => typeof value === 'object'))
    throw refuse('"enum" may only list text, numbers and booleans');
  if (choices.length) return spec('choice');
  if (second) throw refuse('"type" may only add null to one type');
  if (type === 'string') return spec(kindOfString(rules, path));
  if (type === 'number' || type === 'integer') return spec('number');
  if (type === 'boolean') return spec('checkbox');
  if (type !== 'object' && type !== 'array')
    throw refuse(type ? `"type" ${type} is not supported` : 'it has no "type"');
  if (depth > nestingLimit) throw refuse(`it is nested more than ${nestingLimit} deep`);

  if (type === 'array') {
    if (!rules.items) throw refuse('an array needs "items"');
    const item = inner(rules.items, '[]', true);
    const kind = item.kind === 'choice' ? 'choices' : item.kind === 'file' ? 'files' : 'list';
    return spec(kind, { item, choices: item.choices });
  }
  const { properties = {}, additionalProperties: extra = true } = rules;
  const undrawn = rules.required?.find((name) => !Object.hasOwn(properties, name));
  const unnamable = Object.keys(properties).find((name) => !/^[^.[\]]+$/.test(name));
  if (Object.keys(extra).length) throw refuse('"additionalProperties" may only be true or false');
  if (undrawn) throw refuse(`"required" names ${undrawn}, which is not among its "properties"`);
  if (unnamable !== undefined)
    throw refuse(`the name "${unnamable}" is empty or holds a dot or a bracket`);
  return spec('object', {
    properties: Object.entries(properties).map(([name, one]) => [
      name,
      inner(one, path ? `.${name}` : name, !!rules.required?.includes(name)),
    ]),
  });
}

/** A spec, and all that are inside it. */
export const allSpecs = (spec: Spec): Spec[] => [
  spec,
  ...[...spec.properties.map(([, inner]) => inner), ...(spec.item ? [spec.item] : [])].flatMap(
    allSpecs,
  ),
];
