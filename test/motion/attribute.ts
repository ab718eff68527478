import { Animator } from '../../src/motion/animator.js';

/** One animated number that starts at 0, as the engine would drive it. */
export function attribute() {
  const animator = new Animator();
  let model = 0;
  return {
    animator,
    set(target, animation, time, velocity?) {
      const logicalEnd = animator.retarget([target - model], animation, time, velocity);
      model = target;
      return logicalEnd;
    },
    at(time) {
      const values = [model];
      animator.addResidual(time, values);
      return values[0];
    },
  };
}
