import { startExample } from './start';

startExample(document.body);
