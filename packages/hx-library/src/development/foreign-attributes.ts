// The attributes that belong to HTML, htmx or a framework, and so may stand on any of our elements.

export const globalAttributes =
  `accesskey autocapitalize autocorrect autofocus class contenteditable
  dir draggable enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref
  itemscope itemtype lang nonce part popover role slot spellcheck style tabindex title translate
  writingsuggestions elementtiming`.split(/\s+/);

const others =
  `about content datatype prefix property resource typeof vocab xmlns defer-hydration key
  ref preload script classes i18n formcontrol formcontrolname formgroupname formarrayname
  routerlink routerlinkactive`.split(/\s+/);

const prefixed = /^(on|ng|(aria|data|x|v|ws|sse|up|i18n|path|remove)-)/;

/** Bindings such as `:a`, `@a`, `[a]`, `.a`, `on:a` and `_ngcontent-a` aren't plain names. */
const plain = /^[a-z][\w-]*$/;

const htmx =
  /^hx-(action|boost|config|confirm|delete|disable|disabled-elt|disinherit|encoding|ext|get|headers|history|ignore|include|indicator|inherit|method|on|params|patch|post|preload|preserve|prompt|push-url|put|replace-url|request|select|sse|status|swap|sync|target|trigger|validate|vals|vars|ws)($|-)/;

/** `hx-wizard` looks for it on any element, to leave what is inside out of a draft. */
const marker = 'sensitive';

export const isForeign = (name: string): boolean =>
  !plain.test(name) ||
  prefixed.test(name) ||
  htmx.test(name) ||
  globalAttributes.includes(name) ||
  others.includes(name) ||
  name === marker;
