import type { Point } from 'kinetree';
import { times } from '../sample-data.js';
import { LAST_SCENE_FRAME } from '../schedule.js';
import type { Shape } from '../workloads/shapes.js';
import type { Contender, Workload } from '../workloads/workload.js';
import { type SceneGraph, Track } from './edits.js';

/** A library's stage, with the root node on it. */
export interface PeerStage {
  readonly canvas: HTMLCanvasElement;
  render(): void;
  /** The key of the target at a point, by the library's own hit test. */
  keyAt(point: Point): string | undefined;
}

/** Every frame's edits are worked out beforehand, so that a peer is timed on its own calls alone. */
export function peer<Node>(
  graph: SceneGraph<Node>,
  open: (container: HTMLDivElement, root: Node, workload: Workload) => PeerStage,
): Contender {
  return (workload) => {
    const rootAt = (frame: number): Shape => ({
      kind: 'group',
      key: 'root',
      x: 0,
      y: 0,
      children: workload.shapesAt(frame),
    });
    const root = new Track(graph, rootAt(0));
    const edits = times(LAST_SCENE_FRAME, (last) => root.editsTo(rootAt(last + 1)));
    return (container) => {
      const { canvas, render, keyAt } = open(container, root.build(), workload);
      render();
      return {
        canvas,
        show(frame): void {
          const pointer = workload.pointerAt?.(frame);
          if (pointer && keyAt(pointer) !== pointer.key)
            throw new Error(`The hit test missed the shape ${pointer.key}.`);
          for (const edit of edits[frame - 1]) edit();
          render();
        },
      };
    };
  };
}
