// The script of an example's bare page.
import { behaveAsGuest } from './guest';
import { startExample } from './start';

if (window.parent !== window) behaveAsGuest();
startExample(document.body);
