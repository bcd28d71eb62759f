/** A number in plain decimal notation, with no exponent and every digit that it has. */
export const toDecimal = (number: number, locale = 'en'): string =>
  (number || 0).toLocaleString(locale, { useGrouping: false, maximumSignificantDigits: 21 });

/** Counts in whole units of the last decimal place, so that three steps of 0.1 are 0.3. */
function onGrid(value: number, step: number, base: number) {
  const parts = [value, step, base].map((number) => toDecimal(number).split('.'));
  const places = Math.max(...parts.map(([, fraction = '']) => fraction.length));
  const [at = 0n, size = 1n, origin = 0n] = parts.map(([whole = '', fraction = '']) =>
    BigInt(whole + fraction.padEnd(places, '0')),
  );
  const past = (((at - origin) % size) + size) % size;
  const after = (steps: number) => Number(`${at - past + BigInt(steps) * size}e-${places}`);
  return { exact: !past, after };
}

/** Whether `value` is a whole number of steps from `base`. All are finite, and `step` positive. */
export const fitsStep = (value: number, step: number, base: number): boolean =>
  onGrid(value, step, base).exact;

/** The value `count` steps on. From between two steps, the first goes to the next in that direction. */
export function addSteps(value: number, count: number, step: number, base: number): number {
  const { exact, after } = onGrid(value, step, base);
  return after(!exact && count < 0 ? count + 1 : count);
}
