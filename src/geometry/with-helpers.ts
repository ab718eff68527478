const hidden = new WeakMap<object, PropertyDescriptorMap>();

/** Gives plain data the getters and methods of `helpers`. They do not enumerate, so it spreads and compares as before. */
export function withHelpers<Data extends object, Helpers extends object>(data: Data, helpers: Helpers): Data & Helpers {
  let descriptors = hidden.get(helpers);
  if (!descriptors) {
    descriptors = Object.getOwnPropertyDescriptors(helpers) as PropertyDescriptorMap;
    for (const [key, descriptor] of Object.entries(descriptors)) {
      descriptor.enumerable = false;
      // Plain data takes any field, so one that a program sets replaces the helper of that name.
      if (descriptor.get)
        descriptor.set = function (value: unknown): void {
          Object.defineProperty(this, key, { value, writable: true, enumerable: true });
        };
    }
    hidden.set(helpers, descriptors);
  }
  return Object.defineProperties(data, descriptors) as Data & Helpers;
}
