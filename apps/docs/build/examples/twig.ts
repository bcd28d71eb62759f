/** The markup for a Drupal template, with the library of each element in it. */
export function asTwig(tags: string[], html: string): string {
  const libraries = tags
    .map((tag) => `{{ attach_library('hx_library/${tag.slice(3)}') }}`)
    .join('\n');
  const markup = html.replaceAll("'/helix/", "'/libraries/helix/dist/");
  return `${libraries}\n\n${/\{[{%#]/.test(markup) ? `{% verbatim %}\n${markup}\n{% endverbatim %}` : markup}`;
}
