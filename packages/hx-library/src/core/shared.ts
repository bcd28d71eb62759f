/** State that every copy of the library on a page must agree on, made by whichever asks first. */
export function shared<T>(name: string, create: () => T): T {
  const store = globalThis as unknown as Record<symbol, T | undefined>;
  return (store[Symbol.for(`hx.${name}`)] ??= create());
}
