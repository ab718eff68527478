import type { Course } from '../../model/motion.js';
import type { Control } from '../controls/control.js';
import { rangeOf, sample, share } from '../controls/graph.js';
import { h } from '../dom.js';

const FOOTPRINTS = 30;

interface Race {
  readonly span: number;
  readonly course: Course;
  readonly rival: Course | undefined;
}

/** The motion itself: a ball on a track, with the pinned curve's beside it and a footprint for each equal step of time. */
export function runway(): Control<Race> & { point(time: number): void } {
  const [ball, rivalBall] = [h('i', { class: 'ball' }), h('i', { class: 'ball pinned' })];
  const track = h('div');
  let move = (_time: number): void => {};
  return {
    element: h('div', { class: 'runway', 'aria-hidden': 'true' }, track),
    show({ span, course, rival }): void {
      const range = rangeOf([...sample(course, span), ...(rival ? sample(rival, span) : [])], 0);
      const left = (value: number): string => `left:${100 * share(value, range)}%`;
      const footprints = sample(course, span, FOOTPRINTS).map((value) => h('i', { style: left(value) }));
      track.replaceChildren(...footprints, rival ? rivalBall : '', ball);
      move = (time): void => {
        ball.style.cssText = left(course(time));
        if (rival) rivalBall.style.cssText = left(rival(time));
      };
    },
    point: (time) => move(time),
  };
}
