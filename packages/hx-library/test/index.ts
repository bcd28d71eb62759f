export { expect } from 'chai';
export * from './a11y.js';
export * from './fixture.js';
export * from './suites/element.js';
export * from './suites/form-control.js';
export * from './suites/navigation.js';
export * from './suites/overlay.js';
export * from './user.js';
export * from './suites/toggle.js';
