import { h } from './dom.js';
import { header } from './header.js';
import { notices } from './notices.js';
import { panels } from './panels.js';
import { Player } from './player.js';
import { preview } from './preview.js';
import { sceneList } from './scene-list.js';
import { followSelection } from './subject.js';
import { transportBar } from './transport-bar.js';
import { startWorkspace } from './workspace.js';

followSelection();
const player = new Player();
document.body.append(
  header(player),
  sceneList(),
  h('main', {}, preview(player), transportBar(player), ...panels()),
  notices,
);
await startWorkspace();
