const stops = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;

export type RampStop = (typeof stops)[number];

/** Custom properties by name. A brand holds the required stops, and any others that it likes. */
export type BrandTokens = Readonly<Record<string, string>>;

export interface BrandValidation {
  valid: boolean;
  missingTokens: string[];
}

interface Store {
  brands: Map<string, BrandTokens>;
  listeners: Set<(name: string) => void>;
}

/** The 22 tokens that every brand defines. */
export const REQUIRED_BRAND_TOKENS: readonly string[] = ['primary', 'secondary'].flatMap((ramp) =>
  stops.map((stop) => `--hx-color-${ramp}-${stop}`),
);

// Global, so that the copy in a script-tag bundle and the copy in an app see the same brands.
const store = ((globalThis as Record<symbol, Store | undefined>)[Symbol.for('hx.brands')] ??= {
  brands: new Map<string, BrandTokens>(),
  listeners: new Set(),
});

function validateTokens(tokens: Readonly<Record<string, unknown>> | null): BrandValidation {
  const missingTokens = REQUIRED_BRAND_TOKENS.filter((name) => {
    const value = tokens?.[name];
    return typeof value !== 'string' || !value.trim();
  });
  return { valid: !missingTokens.length, missingTokens };
}

/** The brands that `<hx-theme brand="…">` can apply. */
export const HelixBrandRegistry = {
  /** Adds or replaces a brand. Throws, and changes nothing, if a required token is missing. */
  register(name: string, tokens: BrandTokens): void {
    if (typeof name !== 'string' || !name.trim()) throw new TypeError('A brand needs a name.');
    const { valid, missingTokens } = validateTokens(tokens);
    if (!valid) throw new TypeError(`Brand "${name}" is missing ${missingTokens.join(', ')}.`);
    const stray = Object.keys(tokens).filter((token) => !token.startsWith('--'));
    if (stray.length) {
      throw new TypeError(`Brand "${name}": ${stray.join(', ')} must start with "--".`);
    }
    store.brands.set(name, Object.freeze({ ...tokens }));
    for (const listener of store.listeners) listener(name);
  },

  getBrandTokens: (name: string): BrandTokens | undefined => store.brands.get(name),

  isRegistered: (name: string): boolean => store.brands.has(name),

  getRegisteredBrands: (): string[] => [...store.brands.keys()],

  validateTokens,

  /** Calls `listener` with the name of each brand registered from now on. Returns its undo. */
  subscribe(listener: (name: string) => void): () => void {
    store.listeners.add(listener);
    return () => void store.listeners.delete(listener);
  },
};
