import { relative } from 'node:path';
import { buildSite } from '../gallery/site.mjs';
import { buildBundles } from './bundle.mjs';

await buildBundles();
const site = await buildSite('site');
console.log(`The site is in ${relative('.', site)}. Any static server can serve it, under any path.`);
