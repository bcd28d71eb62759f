// Highlighted code is most of a page's elements, and each slows every query of the page, even
// while hidden. So a closed listing waits in a template until it is first opened.
const templates = document.querySelectorAll<HTMLTemplateElement>('.source > details > template');
for (const template of templates) {
  // Astro repeats the script of the tabs in each template, and the open listing has run it.
  for (const script of template.content.querySelectorAll('script')) script.remove();
  const details = template.closest('details');
  const fill = () => {
    if (details?.open) template.replaceWith(template.content);
  };
  details?.addEventListener('toggle', fill);
  fill();
}
