import { pruneTypes } from './prune-types.js';

pruneTypes(process.cwd());
