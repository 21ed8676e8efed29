import { bundle } from 'penweave-bundling';

const EXPORTED = ['index', 'internal', 'source-maps', 'files/stamp'];
const LOADED_BY_PATH = ['files/measure-depth'];

await bundle([...EXPORTED, ...LOADED_BY_PATH]);
