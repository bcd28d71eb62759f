/** Fails with what is wrong, and the names that it is wrong with, if there are any. */
export function none(names, what) {
  if (names.length)
    throw new Error(`${what}: ${[...new Set(names)].map((name) => `"${name}"`).join(', ')}`);
}
