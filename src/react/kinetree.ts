import {
  type CanvasHTMLAttributes,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { fail } from '../errors/fail.js';
import type { MountOptions, Scene, Stage, View } from '../index.js';
import { isScene, StageSlot, startOf } from '../wrappers/stage-slot.js';

/** A view or a scene, the options of `mount`, and any attributes for the canvas. */
export interface KinetreeProps
  extends MountOptions,
    Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof MountOptions | 'children'> {
  /** Each new view is compared with the last, so it may be made afresh in every render. */
  view?: View;
  /** Another scene starts from time 0, so make it outside the component or in `useMemo`. */
  scene?: Scene;
}

const IS_OPTION: Record<keyof MountOptions, true> = {
  width: true,
  height: true,
  scale: true,
  background: true,
  colorScheme: true,
  reducedMotion: true,
  layoutDirection: true,
  safeAreaInsets: true,
  playsScript: true,
  onError: true,
  clock: true,
};

const pick = (props: object, isOption: boolean): object =>
  Object.fromEntries(Object.entries(props).filter(([name]) => Object.hasOwn(IS_OPTION, name) === isOption));

/** React 18 warns of a layout effect on a server. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A canvas that shows a view or a scene. Its ref is the `Stage`, or null where there is no real canvas. */
export const Kinetree: ForwardRefExoticComponent<KinetreeProps & RefAttributes<Stage>> = /* @__PURE__ */ forwardRef(
  function Kinetree({ view, scene, ...rest }, ref) {
    if (view && scene) fail('Kinetree', 'view and scene are both given', 'Pass one of them');
    const source = view ?? scene;
    const options: MountOptions = pick(rest, true);
    const canvas = useRef<HTMLCanvasElement>(null);
    const [slot] = useState(() => new StageSlot());
    // These hold the place in a server's HTML. They never change, since the stage then takes them over.
    const [size] = useState(() => {
      const natural = isScene(source) ? source : undefined;
      return { width: options.width ?? natural?.width, height: options.height ?? natural?.height };
    });

    useEffectBeforePaint(() => slot.show(canvas.current as HTMLCanvasElement, source, options));
    useEffectBeforePaint(() => () => slot.clear(), [slot]);
    useImperativeHandle(ref, () => slot.stage as Stage, startOf(source, options));
    return createElement('canvas', { ...size, ...pick(rest, false), ref: canvas });
  },
);
