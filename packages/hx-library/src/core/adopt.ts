const sheets: Record<string, CSSStyleSheet | undefined> = {};

/**
 * Gives a document or shadow root a style sheet, once. Constructed sheets need no exception in a
 * Content Security Policy.
 */
export function adopt({ adoptedStyleSheets }: DocumentOrShadowRoot, cssText: string): void {
  if (!sheets[cssText]) (sheets[cssText] = new CSSStyleSheet()).replaceSync(cssText);
  if (!adoptedStyleSheets.includes(sheets[cssText])) adoptedStyleSheets.push(sheets[cssText]);
}

/** Takes such a sheet away again. */
export function disown(root: DocumentOrShadowRoot, cssText: string): void {
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== sheets[cssText]);
}
