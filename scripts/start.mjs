import { buildSite } from '../gallery/site.mjs';
import { buildBundles } from './bundle.mjs';
import { serve } from './serve.mjs';

console.log('Building the site…');
await buildBundles();
const site = await buildSite('gallery');
const { url } = await serve(site, Number(process.env.PORT ?? 8080)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve(site);
});
console.log(`The site is at ${url}`);
