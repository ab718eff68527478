/** The unit tests that run a second time, on the short names that are published. The browser suite adds the gallery. */
export const SHORTENED = {
  include: ['test/{errors,gestures,glass,input,layout,lazy,node,scenes,scrolling,stage,tree,views}/**/*.test.ts'],
  exclude: [
    // These name internal members themselves, or through a helper.
    'test/gestures/endings.test.ts',
    'test/input/accessibility.test.ts',
    'test/layout/**/{any-layout-box,geometry-effects,hit-index,preferences,random-layouts}.test.ts',
    'test/views/**/{canvas,frames,in-lists,pages,random-changes,random-journeys,sheet,styles}.test.ts',
    // It would take as long as all the others.
    'test/lazy/like-eager.test.ts',
  ],
};
