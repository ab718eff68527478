/** The unit tests that run a second time, on the short names that are published. */
export const SHORTENED = {
  include: [
    'test/{effects,errors,gestures,glass,input,layout,lazy,node,scenes,scrolling,stage,tree,views}/**/*.test.ts',
    'test/playground/scenes/*.test.ts',
  ],
  /** These name internal members themselves, or through a helper. */
  exclude: [
    'test/effects/morph-shape.test.ts',
    'test/gestures/endings.test.ts',
    'test/input/accessibility.test.ts',
    'test/layout/**/{any-layout-box,geometry-effects,hit-index,preferences,random-layouts}.test.ts',
    'test/views/**/{canvas,frames,in-lists,pages,random-changes,random-journeys,sheet,styles}.test.ts',
  ],
};
