import { expose } from 'comlink';
import { generate } from '../core/levels.ts';

expose(generate);
