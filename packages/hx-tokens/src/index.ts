export * from './brand-registry.ts';
export * from './create-brand.ts';
export * from './generated/tokens.ts';
