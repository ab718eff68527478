// Runs a scene's source as the playground's frame does, on a stage in Node. It wraps the engine's methods for good, so
// only isolated tests may import it.
import { Modules } from '../../playground/frame/modules.js';
import { Recorder } from '../../playground/frame/recorder.js';
import { Tuner } from '../../playground/frame/tuner.js';
import { NO_SURROUNDINGS } from '../../playground/model/packing.js';
import { LOOP_GUARD } from '../../playground/model/protocol.js';
import { vet } from '../../playground/model/source/vetting.js';
import type { Tunings } from '../../playground/model/tuning.js';
import type { Files } from '../../src/cli/play-imports.js';
import { stageOf } from '../support/stages.js';

globalThis[LOOP_GUARD] = () => {};

/** Plays the first of the files until a time, by default its end. */
export async function rehearse(files: Files, tunings: Tunings = {}, time?: number) {
  const vetted = vet(files);
  if ('problem' in vetted) throw new Error(vetted.problem.message);
  const tuner = new Tuner(tunings, vetted.sites);
  const modules = new Modules({ ...NO_SURROUNDINGS, ...vetted, entry: Object.keys(files)[0] }, tuner);
  const recorder = new Recorder(tuner, () => 0);
  modules.resume();
  recorder.resume();
  const scene = await modules.instantiate();
  const stage = await stageOf(scene);
  await stage.advance(time ?? scene.duration);
  const tunables = tuner.takeNews().filter(({ hasRun }) => hasRun);
  return { stage, tunables, runs: recorder.runs };
}
