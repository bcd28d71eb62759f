/** The list or object that JSON text spells. Anything else comes back as it is. */
export function fromJson<Input>(input: Input): Input {
  try {
    return typeof input === 'string' && /^\s*[[{]/.test(input)
      ? (JSON.parse(input) as Input)
      : input;
  } catch {
    return input;
  }
}
