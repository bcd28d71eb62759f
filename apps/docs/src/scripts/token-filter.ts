const field = document.querySelector<HTMLElement & { value: string }>('#token-filter');
const status = document.querySelector('#token-count');

field?.addEventListener('input', () => {
  const words = field.value.toLowerCase().split(/\s+/);
  let count = 0;
  for (const section of document.querySelectorAll<HTMLElement>('[data-tokens]')) {
    const rows = [...section.querySelectorAll<HTMLElement>('tbody tr')];
    for (const row of rows)
      row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    const shown = rows.filter(({ hidden }) => !hidden).length;
    section.hidden = !shown;
    count += shown;
  }
  status?.replaceChildren(count === 1 ? '1 token' : `${count} tokens`);
});
