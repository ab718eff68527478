import {
  Angle,
  Color,
  Group,
  geometryEffect,
  HStack,
  ProjectionTransform,
  ScrollView,
  Spacer,
  state,
  Transition,
  useState,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { describe, expect, test, vi } from 'vitest';
import { alphaAt, animate, holdings, inkOf, square } from '../support/animation.js';
import { boxOf, stageOf } from '../support/stages.js';

/** It rests at [40, 40, 20, 20]. */
const card = square('a', 20);

describe('projectionEffect', () => {
  test.each([
    ['translates by m31 and m32', { m31: 5, m32: -5 }, [45, 35, 20, 20]],
    ['divides by m33, from the top left', { m33: 2 }, [40, 40, 10, 10]],
    ['takes an affine transform', { a: 2, b: 0, c: 0, d: 1, tx: 1, ty: 2 }, [41, 42, 40, 20]],
    ['takes a whole matrix', ProjectionTransform({ a: 1, b: 0, c: 1, d: 1, tx: 0, ty: 0 }), [40, 40, 40, 20]],
    ['gives perspective by m13', { m13: 0.05 }, [40, 40, 10, 20]],
    ['ignores a singular matrix', { m11: 0 }, [40, 40, 20, 20]],
  ])('%s', async (_, matrix, expected) => {
    expect(boxOf(await stageOf(card.projectionEffect(matrix)), 'a')).toEqual(expected);
  });

  test('draws and hits the trapezium of a perspective', async () => {
    const onTap = vi.fn();
    const stage = await stageOf(card.onTapGesture(onTap).projectionEffect({ m13: 0.05 }));
    expect(inkOf(stage)).toBeCloseTo((10 * (20 + 10)) / 2, -1);
    stage.tap({ x: 48, y: 58 });
    expect(onTap).not.toHaveBeenCalled();
    stage.tap({ x: 41, y: 58 });
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  test('hides a view with a corner behind the eye', async () => {
    expect(inkOf(await stageOf(card.projectionEffect({ m13: -0.06 })))).toBe(0);
  });

  test('animates', async () => {
    const x = state(0);
    const stage = await stageOf(view(() => card.projectionEffect({ m31: x.value }))());
    animate(x, 40);
    await stage.advance(0.25);
    expect(boxOf(stage, 'a')[0]).toBe(50);
  });

  test('refuses what is no matrix', () => {
    expect(() => card.projectionEffect({ m34: 1 })).toThrow(/projectionEffect.*'m34'/);
    expect(() => card.projectionEffect({ m11: Number.NaN })).toThrow(/projectionEffect.*NaN/);
  });
});

describe('geometryEffect', () => {
  const shake = geometryEffect({ animatable: ['turns'] }, ({ width }, { turns }: { turns: number }) => ({
    m31: width * Math.sin(2 * Math.PI * turns),
  }));

  async function shaking(content = card) {
    const turns = state(0);
    return { turns, stage: await stageOf(view(() => content.modifier(shake({ turns: turns.value })))()) };
  }

  test('interpolates its props rather than its matrix, and runs no body or layout on a frame', async () => {
    const { turns, stage } = await shaking();
    animate(turns, 1);
    await stage.advance(0.25);
    expect(boxOf(stage, 'a')[0]).toBe(60);
    await stage.advance(0.5);
    expect([boxOf(stage, 'a')[0], alphaAt(stage, 21, 50)]).toEqual([20, 255]);
    expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
  });

  test('is interrupted like any value, and is hit where it is shown', async () => {
    const onTap = vi.fn();
    const { turns, stage } = await shaking(card.onTapGesture(onTap));
    animate(turns, 1);
    await stage.advance(0.25);
    animate(turns, 0);
    await stage.advance(0.25);
    // The first animation is at a half, and the second takes a quarter of that off.
    expect(boxOf(stage, 'a')[0]).toBeCloseTo(40 + 20 * Math.sin(2 * Math.PI * 0.375), 2);
    stage.tap({ x: 70, y: 50 });
    stage.tap({ x: 45, y: 50 });
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  test('follows a prop that does not animate, and a state that it reads', async () => {
    const [x, y] = [state(0), state(0)];
    const shift = geometryEffect((_, props: { x: number }) => ({ m31: props.x, m32: y.value }));
    const stage = await stageOf(view(() => card.modifier(shift({ x: x.value })))());
    x.value = 30;
    expect(alphaAt(stage, 80, 50)).toBe(255);
    y.value = 30;
    expect(alphaAt(stage, 80, 80)).toBe(255);
  });

  test('serves as a transition', async () => {
    const isShown = state(false);
    const transition = Transition.modifier({ active: shake({ turns: 1 }), identity: shake({ turns: 0 }) });
    const stage = await stageOf(view(() => ZStack(isShown.value && card.transition(transition)))());
    animate(isShown, true);
    await stage.advance(0.25);
    expect(boxOf(stage, 'a')[0]).toBe(20);
  });

  test('is seen by geometry inside it, unless it is ignored by layout', async () => {
    const seen: number[] = [];
    const watched = card.onGeometryChange(
      (proxy) => proxy.frame('global').x,
      (x) => void seen.push(x),
    );
    await stageOf(watched.modifier(shake({ turns: 0.25 })));
    const ignored = await stageOf(watched.modifier(shake({ turns: 0.25 }).ignoredByLayout()));
    expect([...seen, boxOf(ignored, 'a')[0]]).toEqual([60, 40, 60]);
  });

  test('is called with the values shown, so that it can note which side of a card is up', async () => {
    const [turns, seen] = [state(0), new Set<number>()];
    const flip = geometryEffect({ animatable: ['turns'] }, (_, props: { turns: number }) => {
      seen.add(props.turns);
      return {};
    });
    const stage = await stageOf(view(() => card.modifier(flip({ turns: turns.value })))());
    animate(turns, 1);
    await stage.advance(0.25);
    stage.pixels();
    expect([...seen]).toEqual([0, 0.25]);
  });

  test('names itself when its props or its result are wrong', async () => {
    expect(() => shake({ turns: 'two' })).toThrow(/geometryEffect.*turns/);
    const broken = geometryEffect(() => undefined);
    await expect(async () => (await stageOf(card.modifier(broken()))).pixels()).rejects.toThrow(
      /geometryEffect.*undefined.*m11/,
    );
  });
});

describe('visualEffect', () => {
  test('hands over the geometry, leaves layout alone, and does not see its own effects', async () => {
    const shifted = card.visualEffect((content, proxy) =>
      content.offset({ x: proxy.size.width, y: -proxy.frame('global').y }),
    );
    const stage = await stageOf(HStack({ spacing: 0 }, shifted, square('b', 20)));
    expect([boxOf(stage, 'a'), boxOf(stage, 'b')]).toEqual([
      [50, 0, 20, 20],
      [50, 40, 20, 20],
    ]);
  });

  test('takes every effect that SwiftUI allows there', async () => {
    const stage = await stageOf(
      card.visualEffect((content) =>
        content
          .blur({ radius: 0 })
          .brightness(0)
          .contrast(1)
          .saturation(1)
          .grayscale(0)
          .hueRotation(Angle.degrees(0))
          .blendMode('normal')
          .opacity(0.5)
          .offset({ width: 5, height: 0 })
          .scaleEffect(2)
          .rotationEffect(Angle.degrees(0))
          .rotation3DEffect(Angle.degrees(0), { axis: { y: 1 } })
          .transformEffect({ a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 5 }),
      ),
    );
    expect([boxOf(stage, 'a'), alphaAt(stage)]).toEqual([[40, 35, 40, 40], 128]);
  });

  test('runs again as the view scrolls, and measures nothing', async () => {
    const pinned = card.visualEffect((content, proxy) =>
      content.offset({ y: Math.max(0, -proxy.frame('scrollView').y) }),
    );
    const stage = await stageOf(ScrollView(VStack(pinned, Color.clear.frame({ height: 500 }))));
    stage.scroll({ x: 50, y: 50 }, { x: 0, y: 70 });
    await stage.advance(1);
    expect([boxOf(stage, 'a')[1], stage.stats.measured]).toEqual([0, 0]);
  });

  test('animates with the move that changes it, and is hit where it is shown', async () => {
    const [x, onTap] = [state(0), vi.fn()];
    const dropped = card
      .onTapGesture(onTap)
      .visualEffect((content, proxy) => content.offset({ y: proxy.frame('global').x / 2 }));
    const stage = await stageOf(view(() => HStack(dropped.padding('leading', x.value), Spacer({ minLength: 0 })))());
    animate(x, 80);
    await stage.advance(0.5);
    expect(boxOf(stage, 'a')).toEqual([40, 60, 20, 20]);
    stage.tap({ x: 50, y: 75 });
    expect(onTap).toHaveBeenCalledTimes(1);
  });

  test("may switch to other effects without the view's state being lost, and leaves nothing behind", async () => {
    const [isShown, isScaled] = [state(false), state(false)];
    const Growing = view(() => {
      const side = useState(10);
      return ZStack(square('a', side.value).onTapGesture(() => (side.value += 10)));
    });
    const effects = (content) => (isScaled.value ? content.scaleEffect(2) : content.offset({ x: 10 }));
    const stage = await stageOf(view(() => ZStack(isShown.value && ZStack(Growing()).visualEffect(effects)))());
    const before = holdings(stage);
    isShown.value = true;
    stage.tap({ x: 60, y: 50 });
    isScaled.value = true;
    expect([boxOf(stage, 'a'), inkOf(stage)]).toEqual([[30, 30, 40, 40], 1600]);
    isShown.value = false;
    await stage.advance(0);
    expect(holdings(stage)).toEqual(before);
  });

  test('goes on each member of a group, and keeps its transition and its zIndex', async () => {
    const isShown = state(true);
    const members = () =>
      Group(isShown.value && card.transition(Transition.slide).zIndex(1), square('b', 10, Color.red));
    const stage = await stageOf(
      view(() => ZStack(members().visualEffect((content, { size }) => content.offset({ y: size.height }))))(),
    );
    expect([boxOf(stage, 'a')[1], boxOf(stage, 'b')[1]]).toEqual([60, 55]);
    animate(isShown, false);
    await stage.advance(0.5);
    expect([boxOf(stage, 'a'), alphaAt(stage, 65, 70)]).toEqual([[50, 60, 20, 20], 255]);
  });

  test('is in place from the first frame of an insertion', async () => {
    const isShown = state(false);
    const shifted = card.visualEffect((content) => content.scaleEffect(2).offset({ x: 20 }));
    const stage = await stageOf(view(() => ZStack(isShown.value && shifted))());
    animate(isShown, true);
    await stage.advance(0.5);
    expect(boxOf(stage, 'a')).toEqual([50, 30, 40, 40]);
  });

  test('refuses a modifier that changes layout', async () => {
    await expect(stageOf(card.visualEffect((content) => content.padding()))).rejects.toThrow(
      /visualEffect.*drawing effects only/,
    );
  });
});
