import { check } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback } from '../../errors/rules.js';
import { GeometryReaderBox } from '../../layout/containers/geometry-reader-box.js';
import type { GeometryProxy } from '../../layout/geometry-proxy.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** Takes all the space offered, and builds its content, at the top left, from its own size and place. */
export function GeometryReader(content: (proxy: GeometryProxy) => Content, ...extra: []): View {
  refuseExtra('GeometryReader', extra);
  return new View(GeometryReaderBox, check('GeometryReader', 'the content', content, callback));
}
