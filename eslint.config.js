// The plugins are installed in tools/, which keeps them out of an install from git.
export { default } from './tools/eslint.config.js';
