/**
 * Applies the decorators of a class member. It ships in place of the compiler's helper, which is
 * twice the size for the sake of class and parameter decorators that the library doesn't use.
 * @param {((target: object, key: string, descriptor?: PropertyDescriptor) => PropertyDescriptor | undefined)[]} decorators
 * @param {object} target
 * @param {string} key
 */
export default function decorate(decorators, target, key) {
  for (const decorator of decorators.reverse()) {
    const descriptor = decorator(target, key, Object.getOwnPropertyDescriptor(target, key));
    if (descriptor) Object.defineProperty(target, key, descriptor);
  }
}
