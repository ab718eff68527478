import 'kinetree/testing';
import * as kinetree from 'kinetree';
import { Animation, Color, HStack, scene, useState, view, withAnimation } from 'kinetree';
import * as effects from 'kinetree/effects';
import * as lucide from 'lucide';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { blocksOf } from '../pages.js';
import { ownFolder } from './folder.js';

const MODULES = { kinetree, 'kinetree/effects': effects, lucide };

/** Runs the sample of a page that exports this name, and gives that export. */
function sample(page: string, name: string) {
  const blocks = blocksOf(`docs/${page}.md`).filter(({ code }) => code.includes(`export const ${name} `));
  expect(blocks).toHaveLength(1);
  const [{ code }] = blocks;
  const exports = {};
  const module = transform(code, { transforms: ['typescript', 'imports'] }).code;
  new Function('require', 'exports', module)((id: string) => MODULES[id], exports);
  return exports[name];
}

const sceneOf = (content, [width, height], script = []) =>
  scene({ width, height, duration: 1, background: Color.white, script }, () => content);

/** One picture, at scale 2. */
const still = (content, size, script?) => (name: string) =>
  expect(sceneOf(content, size, script)).toMatchGolden({ name, time: 1, scale: 2 });

/** A row of frames. */
const strip = (content, size, times: number[], script?) => (name: string) =>
  expect(sceneOf(content, size, script)).toMatchGoldenSheet({ name, times, columns: times.length });

/** A view whose props change at time 0. */
const changing = (Kind, before, after, animation = null) =>
  view(() => {
    const props = useState(before);
    return Kind(props.value).onAppear(() =>
      withAnimation(animation, () => {
        props.value = after;
      }),
    );
  })();

const tapAt = (x: number, y: number) => [{ at: 0, tap: { x, y } }];

/** For each page, how to show the exports of its samples. A picture is named after the page and the key. */
const PICTURES = {
  animation: {
    dot: (get) => strip(get('Dot')(), [140, 140], [0, 0.08, 0.16, 0.35, 1], tapAt(70, 70)),
    hop: (get) => {
      const hop = changing(get('Hop'), { hops: 0 }, { hops: 1 }).frame({ width: 40, height: 40 });
      return strip(hop.offset({ y: 30 }), [90, 120], [0, 0.1, 0.22, 0.35, 0.5, 0.7, 1.2]);
    },
  },
  drawing: {
    ring: (get) => still(get('ring'), [120, 120]),
    wedge: (get) => still(get('wedge').padding(), [120, 120]),
    mesh: (get) => still(get('sky'), [160, 80]),
    canvas: (get) =>
      still(HStack({ spacing: 30 }, get('bars').frame({ width: 100 }), get('chart')).padding(), [340, 120]),
    glass: (get) => strip(get('Actions')(), [150, 80], [0, 0.1, 0.16, 0.24, 1], tapAt(75, 40)),
  },
  effects: {
    'fill-clear': (get) => strip(get('ring').padding(), [100, 100], [0.3, 0.8, 1.3, 1.8, 2.3, 2.8]),
    'scrim-loader': (get) => strip(get('Status')({ isBusy: true }), [140, 40], [0, 0.5, 2.12, 2.25, 2.38]),
    shimmer: (get) => strip(get('hint').padding(8).background(Color.black), [146, 50], [0.3, 0.55, 0.8, 1.05, 1.3]),
    skeleton: (get) =>
      strip(changing(get('Message'), {}, { text: 'See you at six' }).padding(), [190, 72], [0, 0.12, 0.18, 0.3]),
    'mask-reveal': (get) => strip(get('Logo')({ isDone: false }), [110, 110], [0.2, 0.35, 0.5, 0.7, 1]),
    'color-splash': (get) => strip(get('Swatch')(), [210, 110], [0.12, 0.22, 0.32], tapAt(105, 55)),
    'flow-text': (get) => strip(get('headline'), [180, 64], [0, 2.5, 5, 7.5]),
    morph: (get) =>
      strip(
        changing(get('PlayButton'), { isPlaying: false }, { isPlaying: true }),
        [64, 64],
        [0, 0.06, 0.1, 0.15, 0.22, 0.6],
      ),
    gradient: (get) =>
      strip(changing(get('Tag'), { isLit: false }, { isLit: true }), [90, 70], [0, 0.12, 0.18, 0.24, 0.35]),
  },
  input: {
    drag: (get) =>
      strip(
        get('Puck')(),
        [170, 100],
        [0, 0.3, 0.45, 0.7],
        [{ at: 0, drag: { x: 85, y: 50 }, by: { x: 44, y: -14 }, duration: 0.3 }],
      ),
    controls: (get) => still(get('Form')().padding(), [300, 200]),
    rating: (get) =>
      still(
        get('Rating')().padding(),
        [200, 64],
        ['Tab', 'ArrowRight'].map((key) => ({ at: 0, key })),
      ),
  },
  layout: {
    grid: (get) => still(get('bill'), [200, 120]),
    'safe-area': (get) => still(get('page'), [200, 140]),
    'right-to-left': (get) => still(get('mirrored').padding(), [240, 54]),
    anchors: (get) =>
      strip(
        changing(get('Tabs'), { chosen: 'Day' }, { chosen: 'Month' }, Animation.smooth()),
        [170, 50],
        [0, 0.1, 0.2, 1],
      ),
    ring: (get) => still(get('dial').padding(4), [120, 120]),
  },
  scrolling: {
    carousel: (get) =>
      strip(
        get('carousel'),
        [200, 80],
        [0, 0.15, 0.25, 1],
        [{ at: 0, drag: { x: 150, y: 40 }, by: { x: -70, y: 0 }, duration: 0.15 }],
      ),
  },
  'text-and-images': {
    price: (get) => still(get('price'), [220, 44]),
    renderer: (get) => still(get('greeting').font('title2'), [220, 50]),
    icons: (get) => still(get('actions'), [220, 50]),
    'symbol-effect': (get) =>
      strip(
        changing(get('Alerts'), { count: 0 }, { count: 1 }).font('largeTitle'),
        [64, 64],
        [0, 0.1, 0.2, 0.3, 0.4, 0.5],
      ),
  },
};

const cases = Object.entries(PICTURES).flatMap(([page, pictures]) =>
  Object.entries(pictures).map(([key, show]) => ({ page, show, name: `${page.split('-')[0]}-${key}` })),
);

ownFolder(
  'samples',
  cases.map(({ name }) => `${name}.png`),
);

test.each(cases)('the picture $name is up to date', ({ page, show, name }) =>
  show((exported: string) => sample(page, exported))(name),
);
