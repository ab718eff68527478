// Links like this one are in users' hands. Never change it: a new format gets a new one beside it.
export const VERSION_1 = {
  link: [
    'v1.eJyVVUGu2zYQvcpgurAMTFTJ_s6ChgsEaRddB-jG8YKWRjZjiRRI6n87hs7SW_QCuVhBypb10wT4hRcUyeGbN-8N6Su6gjWjwFZpzSUS-',
    'k4rfXAortiYZw7jSekSBUqtGumV0Ui4l2665Vqr9AHp_vHYaY8XpwpZI2EjnUOxIHReVZXmOMsywlI2bTyVv-8J9zXr8vfODqlE1hM2plSVY',
    'utQbEfkkmt5CSm5MLp0KLI073c9oWVZHCcUdNfs2SLhs6w7RpGvAmYlyzcWV3T2mZFu42N9z19VxD3nMTnhJUfxLksXhOdFWFoSXhYo8vSpJ',
    'ywfJaWrnxXlWo4uDKNY9DRuWW5Z-sDDdNqjWBLKzhvLz2wdOxSVrB3_6MDrMG-7aVRtDsGf-vLRNG3NPlQqK88WxSDnwX7759vfb9RKac-2N',
    'bX0Sh8-_bwr2Bbc-i72xVSYJ8K96XTBYbK490zeEyqtvJL1X1ybQvkLiuV3Ggau5kW_1VPnTYM_gDiadhJ34ktlZcMu3Awri9PgViv9EcUWp',
    'ccdob-04QqZ_Rcugt6V4jo05BbPSHgJIQ-cidm10ixDA3mDYpvTYvdajMV_e65QtujqeEjLhicrf0jHf2rsJ9YW3V4Vd_glPX0Hvww3UVr_k',
    'HSbUb4jZF1O1nLKdhPQ8apH1BW93_0ff1dTf5cPfycJ4qtzg89C7vDrCZ3pbDiHqmmN9XCFD3d_CT6a2liC-JoR-E7Lfc0EneNPXnomeFH-O',
    'MZDD5U1DcxOSrO3zLP1Zz3COvWVx4j01zBNv7gQwucYUnIlu9oP2ZIrvKjSHwU8ZRnBkdXh6AXkYXKvXMCCYC-L08GaTpdioJu-HJVn6AmSO',
    'Wx-g-tnDVAY7TycYTNyT7L5-rGzDfIQxDduBxvY3mpNZmFjRg9R0qG9kvl8FCSZxXMzgjyb7yaosQ9gcyPySqtkSHijCOc0vqKwGSisoR_YW',
    'fad1UNhyeyXKstm8zS2fBIEnKemqhz75ApnMYK8g_xpBf08NfpD2waykUhA7OdrpJvV8c8o2hA-8ebCjXkwawOjCfkrD6BfY9__C48yQ8Q',
  ].join(''),
  sketch: {
    scene: 'pinned',
    tunings: {
      move: {
        kind: 'animation',
        base: { kind: 'spring', spring: { kind: 'physical', mass: 2, stiffness: 200, damping: 16 }, blendDuration: 0 },
        modifiers: [{ kind: 'delay', seconds: 0.1 }],
      },
      reach: { kind: 'number', value: 150 },
      fade: {
        kind: 'animation',
        base: { kind: 'curve', curve: { kind: 'bezier', x1: 0.1, y1: -0.2, x2: 0.3, y2: 1.4 }, duration: 0.5 },
        modifiers: [
          { kind: 'speed', speed: 2 },
          { kind: 'repeat', count: 3, autoreverses: false },
          { kind: 'repeat', autoreverses: true },
          { kind: 'logicallyComplete', after: 1 },
        ],
      },
      größe: {
        kind: 'animation',
        base: {
          kind: 'interpolatingSpring',
          spring: { kind: 'perceptual', duration: 0.4, bounce: 0.2, mass: 1 },
          initialVelocity: 3,
        },
        modifiers: [],
      },
      own: { kind: 'animation', base: { kind: 'custom' }, modifiers: [] },
      hop: {
        kind: 'keyframes',
        tracks: [
          {
            path: ['at'],
            type: 'object',
            fields: ['x', 'y'],
            keyframes: [
              { kind: 'linear', to: [1, 2], duration: 0.2, curve: { kind: 'circular', name: 'circularEaseIn' } },
              { kind: 'cubic', to: [3, 4], duration: 0.3, startVelocity: [0, 1], endVelocity: [1, 0] },
              { kind: 'spring', to: [5, 6], spring: { kind: 'perceptual', duration: 0.5, bounce: 0.3, mass: 1 } },
              { kind: 'move', to: [0, 0] },
            ],
          },
        ],
      },
    },
    source: [
      "import { Animation, Color, scene, tunable, useState, withAnimation } from 'kinetree';",
      "import { size } from './size.js';",
      'export default scene({ width: 400, height: 100, duration: 2, background: Color.white }, () => {',
      '  const x = useState(0);',
      "  const [move, reach] = [tunable('move', Animation.linear()), tunable('reach', 10)];",
      '  const start = () => withAnimation(move, () => { x.value = reach; });',
      "  return Color('#f00').frame(size).offset({ x: x.value - 145 }).onAppear(start);",
      '});',
    ].join('\n'),
    imports: { 'size.ts': 'export const size = { width: 10, height: 10 };' },
  },
};

/** A link with every field that version 2 added. Never edit it. */
export const VERSION_2 = {
  link: 'v2.eJx9ULFOwzAQ_RV0DF0iBwFTmJBYOjJXFTL24Vyb2JHPpkVV_p27BEQnJp_uPb_37l2AHUaEDpzNHhooNVIMDN1l2Zix8C0P5FE3R4peqDbSaAulKPx3y9eQq1zSCHMDY_L0QZhFarefZcGpZqdONE4pl5vNZCmWzZOIrBs1FR7Gkr9-Aqm94JN1RxtwSRWTxzcRrwNyu0i0Yo1ncxAY1Dkjp-ET_fUNOi9k4fynoEEtM64_rJlikB_Pr9sXVbYDybkLZExrc2l_GesrFHfSGoyR1Fwks3LxrOf9dXwiX3roHu8a6JFCL9CDzL7mtdXuXnt1x5BTXVrNcoxWSsykdjsYbA5oDlOA_fwNaQ6W5w',
  sketch: {
    scene: 'card',
    tunings: { 'card.mts#slide': { kind: 'animation', base: { kind: 'custom' }, modifiers: [] } },
    source: "import 'paint';",
    imports: {},
    entry: 'card.mts',
    packages: { 'node_modules/paint/index.js': '' },
    resolved: { 'card.mts': { paint: 'node_modules/paint/index.js' } },
    assets: { 'a.png': 'AQID' },
    aliases: { '../art/a.png': 'a.png' },
    cwd: '..',
    stage: { export: 'card', width: 40, height: 30, duration: 2, background: 'red' },
    missing: ['large.jpg'],
  },
};
