// Next runs this file before any component, as Lit's hydration support requires.
import '@lit-labs/ssr-react/enable-lit-ssr.js';
