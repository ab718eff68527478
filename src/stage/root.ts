import { Router } from '../input/router.js';
import { toGuide } from '../layout/alignment.js';
import { StackBox } from '../layout/containers/stack-box.js';
import { providerOf, refreshBoxes } from '../layout/direction-node.js';
import { swapSides, toSides } from '../layout/edges.js';
import type { Pipeline } from '../layout/pipeline.js';
import { RootBox, type RootProps } from '../layout/root-box.js';
import { hasSafeAreaKey } from '../layout/safe-area.js';
import { colorSchemeKey, displayScaleKey, layoutDirectionKey, reduceMotionKey } from '../layout/settings.js';
import { flush, requestCommit } from '../state/scheduler.js';
import { Typesetter } from '../text/typesetter.js';
import { Element } from '../tree/element.js';
import { Environment } from '../tree/environment.js';
import type { Viewport } from './host.js';

/** The levels that `element` puts above the user's view, which do not count towards the nesting limit. */
const OWN_LEVELS = 6;

/** The top of a stage's tree: the user's view, under the stage's size and settings. */
export class Root {
  box: RootBox | undefined;

  constructor(
    private readonly pipeline: Pipeline,
    private viewport: Viewport,
    private view: Element,
  ) {
    pipeline.scale = viewport.scale;
    this.inCommit(() => {
      const box = new RootBox();
      box.nesting = -OWN_LEVELS;
      const env = new Environment(pipeline, pipeline);
      this.box = box.mount(this.element, null, viewport.safeAreaInsets ? env.with(hasSafeAreaKey, true) : env);
      pipeline.service(Router).root = box;
      box.markItemsChanged();
      pipeline.scheduleLayout(box);
    });
  }

  private get element(): Element<RootProps> {
    const { width, height, scale, colorScheme, reducedMotion, layoutDirection = 'leftToRight' } = this.viewport;
    const settings = [
      [colorSchemeKey, colorScheme],
      [reduceMotionKey, reducedMotion],
      [displayScaleKey, scale],
      [layoutDirectionKey, layoutDirection],
    ] as const;
    const content = settings.reduce<Element>(
      (inner, [key, value]) => new Element(providerOf(key), { value }, inner, key),
      this.view,
    );
    const stack = new Element(
      StackBox,
      { axis: 'vertical', guide: toGuide('center', 'horizontal'), spacing: undefined },
      content,
    );
    const insets = toSides('safeAreaInsets', this.viewport.safeAreaInsets ?? {});
    return new Element(RootBox, { width, height, insets: swapSides(insets, layoutDirection === 'rightToLeft') }, stack);
  }

  change(viewport: Viewport, view: Element = this.view): void {
    this.viewport = viewport;
    this.view = view;
    this.inCommit(() => {
      if (this.pipeline.scale !== viewport.scale) this.refreshAll();
      this.pipeline.scale = viewport.scale;
      this.box?.receive(this.element);
    });
  }

  fontsChanged(): void {
    this.inCommit(() => {
      this.pipeline.service(Typesetter).forget();
      this.refreshAll();
    });
  }

  destroy(): void {
    this.inCommit(() => {
      this.box?.destroy();
      this.box = this.pipeline.service(Router).root = undefined;
      this.pipeline.display.setChildren([]);
    });
    flush();
  }

  private refreshAll(): void {
    if (this.box) refreshBoxes(this.box);
  }

  private inCommit(step: () => void): void {
    this.pipeline.beforeCommit.push(step);
    requestCommit(this.pipeline);
  }
}
