import type { Point } from '../geometry/point.js';
import type { Arena } from '../input/arena.js';
import { type Responder, Router } from '../input/router.js';
import { ModifierBox } from '../layout/modifier-box.js';
import { isEnabledKey } from '../layout/settings.js';
import { type GestureNode, GestureRun } from './gesture-run.js';

/** A box that the router must look for. */
export class ResponderBox<Props> extends ModifierBox<Props> {
  protected override update(): void {
    this.pipeline.service(Router).responders.add(this);
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(Router).remove(this);
  }
}

export interface GestureProps {
  readonly gesture: GestureNode | null;
  readonly priority?: 'high' | 'simultaneous';
  readonly masksContent?: boolean;
}

export class GestureBox extends ResponderBox<GestureProps> implements Responder {
  /** Made for the first pointer, since most views never meet one. */
  private run: GestureRun | null = null;

  get isHighPriority(): boolean {
    return this.props.priority === 'high';
  }

  get isSimultaneous(): boolean {
    return this.props.priority === 'simultaneous';
  }

  get masksContent(): boolean | undefined {
    return this.props.masksContent;
  }

  enter(arena: Arena): void {
    this.start()?.enter(arena);
  }

  zoomBy(factor: number, point: Point): boolean {
    const leaf = this.start()?.leaves.find(({ node }) => node.kind.zoomBy);
    leaf?.node.kind.zoomBy?.(leaf, factor, point);
    return leaf !== undefined;
  }

  protected override update(): void {
    super.update();
    const { gesture } = this.props;
    if (this.run && !(gesture && this.read(isEnabledKey) && this.run.follow(gesture))) this.stop();
  }

  protected override release(): void {
    super.release();
    this.stop();
  }

  private start(): GestureRun | null {
    const { gesture } = this.props;
    // Reading it makes the box update, and so stop, when it is disabled.
    if (gesture && this.read(isEnabledKey)) this.run ??= new GestureRun(gesture, this);
    return this.run;
  }

  /** A gesture that has begun is cancelled with the handlers it had. */
  private stop(): void {
    const { run } = this;
    this.run = null;
    if (run) this.runtime.defer(this, 'gesture', () => run.stop());
  }
}
