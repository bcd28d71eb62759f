const sheets = new Map<string, CSSStyleSheet>();

/**
 * Gives a document or shadow root a style sheet, once. Constructed sheets need no exception in a
 * Content Security Policy. Returns a function that takes the sheet away again.
 */
export function adopt(root: DocumentOrShadowRoot, cssText: string): () => void {
  const sheet = sheets.get(cssText) ?? new CSSStyleSheet();
  if (!sheets.has(cssText)) {
    sheet.replaceSync(cssText);
    sheets.set(cssText, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
