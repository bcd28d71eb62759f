// Shipped as dist/autoloader.js: loads a component when its tag first appears in the page.

/** The tags without their prefix, set by the build. */
declare const NAMES: string;

const tags = new Set(NAMES.split(' ').map((name) => `hx-${name}`));
const awaited = new Set<string>();

const observer = new MutationObserver((records) => {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      if (node instanceof Element) {
        visit(node);
        scan(node);
      }
    }
  }
});

function visit(element: Element) {
  const tag = element.localName;
  // Our own shadow roots need no watching: an entry registers all that it renders.
  if (element.shadowRoot && !tags.has(tag)) watch(element.shadowRoot);
  if (!tag.includes('-') || awaited.has(tag) || customElements.get(tag)) return;

  awaited.add(tag);
  if (tags.has(tag)) void import(`./components/${tag}/index.js`);
  // Another library's element gets its shadow root once it is defined.
  else if (!element.matches(':defined')) {
    void customElements.whenDefined(tag).then(() => scan(document));
  }
}

function scan(root: ParentNode) {
  root.querySelectorAll('*').forEach(visit);
}

function watch(root: Document | ShadowRoot) {
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

watch(document);
