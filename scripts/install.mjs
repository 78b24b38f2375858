// Installs the development dependencies if any is missing, so that a fresh clone needs no set-up.
import { root } from './build/paths.mjs';
import { installDependencies } from './dependencies.mjs';

installDependencies(root);
