import { Animation, type Modifier, modifier, useState, withAnimation } from '../index.js';

interface Slide {
  from: number;
  to: number;
  duration: number;
}

const sliding = modifier((content, { from, to, duration }: Slide) => {
  const hasStarted = useState(false);
  return content.offset({ x: hasStarted.value ? to : from }).onAppear(() =>
    withAnimation(Animation.linear({ duration }).repeatForever({ autoreverses: false }), () => {
      hasStarted.value = true;
    }),
  );
});

/**
 * Slides a view from one x offset to another, again and again, without running a body for each frame.
 * A repeating animation keeps the distance it began with, so new figures start a new slide.
 */
export const endlessSlide: (slide: Slide) => Modifier = modifier((content, slide: Slide) =>
  content.modifier(sliding(slide)).id(`${slide.from} ${slide.to} ${slide.duration}`),
);
