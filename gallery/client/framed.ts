// The script that the site adds to an app that starts itself.
import { behaveAsGuest } from './guest';

if (window.parent !== window) behaveAsGuest();
