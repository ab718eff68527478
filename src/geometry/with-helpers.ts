const hidden = new WeakMap<object, PropertyDescriptorMap>();

/** Gives plain data the getters and methods of `helpers`. They do not enumerate, so it spreads and compares as before. */
export function withHelpers<Data extends object, Helpers extends object>(data: Data, helpers: Helpers): Data & Helpers {
  let descriptors = hidden.get(helpers);
  if (!descriptors) {
    descriptors = Object.getOwnPropertyDescriptors(helpers) as PropertyDescriptorMap;
    for (const descriptor of Object.values(descriptors)) descriptor.enumerable = false;
    hidden.set(helpers, descriptors);
  }
  return Object.defineProperties(data, descriptors) as Data & Helpers;
}
