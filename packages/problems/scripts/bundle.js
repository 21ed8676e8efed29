import { bundle } from 'penweave-bundling';

await bundle(['index', 'internal', 'syntax']);
