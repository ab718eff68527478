import { mount } from 'kinetree';
import { addCanvas, FRAME, STAGE } from '../player.js';
import type { Contender } from '../workloads/workload.js';

export const contender: Contender = (workload) => (container) => {
  const canvas = addCanvas(container, STAGE);
  const { root, step } = workload.scene();
  const stage = mount(canvas, root, { clock: 'manual' });
  return {
    canvas,
    show(frame): Promise<void> {
      step(frame, stage);
      return stage.advance(FRAME);
    },
  };
};
